/** The command that lists our steps, or shows one. */
@NullMarked
package loginkata.coach.steps;

import org.jspecify.annotations.NullMarked;
