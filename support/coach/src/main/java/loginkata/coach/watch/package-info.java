/** A verdict on every save. */
@NullMarked
package loginkata.coach.watch;

import org.jspecify.annotations.NullMarked;
