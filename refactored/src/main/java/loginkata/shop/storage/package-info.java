/** SQL without the ceremony of JDBC. */
@NullMarked
package loginkata.shop.storage;

import org.jspecify.annotations.NullMarked;
