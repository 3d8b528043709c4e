/** Who logged in when, and what they were told, over R2DBC. */
@NullMarked
package loginkata.encore.history;

import org.jspecify.annotations.NullMarked;
