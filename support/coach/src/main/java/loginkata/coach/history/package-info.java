/** The steps as a git repository. */
@NullMarked
package loginkata.coach.history;

import org.jspecify.annotations.NullMarked;
