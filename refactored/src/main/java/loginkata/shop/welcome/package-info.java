/** What a client is sent after a login. */
@NullMarked
package loginkata.shop.welcome;

import org.jspecify.annotations.NullMarked;
