/** Help on the next milestone, a little more each time. */
@NullMarked
package loginkata.coach.hint;

import org.jspecify.annotations.NullMarked;
