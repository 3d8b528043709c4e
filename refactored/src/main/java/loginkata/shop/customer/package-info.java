/** What the remote services know about a user. */
@NullMarked
package loginkata.shop.customer;

import org.jspecify.annotations.NullMarked;
