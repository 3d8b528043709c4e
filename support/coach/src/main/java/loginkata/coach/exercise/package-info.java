/** The exercises: where each starts, when it is done, and our solution. */
@NullMarked
package loginkata.coach.exercise;

import org.jspecify.annotations.NullMarked;
