/** The steps from the legacy code to the refactored code: read, applied, listed and written as a git history. */
@NullMarked
package loginkata.coach.series;

import org.jspecify.annotations.NullMarked;
