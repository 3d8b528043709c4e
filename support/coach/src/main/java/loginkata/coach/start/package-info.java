/** The way in: making a workspace, and proving that a laptop is ready for one. */
@NullMarked
package loginkata.coach.start;

import org.jspecify.annotations.NullMarked;
