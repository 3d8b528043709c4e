/** The command line of the X-ray. */
@NullMarked
package loginkata.coach.xray;

import org.jspecify.annotations.NullMarked;
