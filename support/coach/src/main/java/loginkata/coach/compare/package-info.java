/** Compares two versions of the application on random scenarios. */
@NullMarked
package loginkata.coach.compare;

import org.jspecify.annotations.NullMarked;
