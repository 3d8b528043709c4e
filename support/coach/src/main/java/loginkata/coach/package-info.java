/** The {@code kata} command. Each package below is one thing that a person does with it. */
@NullMarked
package loginkata.coach;

import org.jspecify.annotations.NullMarked;
