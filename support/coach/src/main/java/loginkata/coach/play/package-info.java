/** Lets a person type scenario commands at a version of the application. */
@NullMarked
package loginkata.coach.play;

import org.jspecify.annotations.NullMarked;
