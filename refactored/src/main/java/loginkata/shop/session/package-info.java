/** Talks to open sessions, and ends them. */
@NullMarked
package loginkata.shop.session;

import org.jspecify.annotations.NullMarked;
