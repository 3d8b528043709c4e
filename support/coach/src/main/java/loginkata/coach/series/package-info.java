/** The steps from the legacy code to the refactored code: read, applied and listed. */
@NullMarked
package loginkata.coach.series;

import org.jspecify.annotations.NullMarked;
