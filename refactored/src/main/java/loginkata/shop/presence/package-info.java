/** Keeps the list of who is online. */
@NullMarked
package loginkata.shop.presence;

import org.jspecify.annotations.NullMarked;
