/** Decides who may log in. */
@NullMarked
package loginkata.shop.account;

import org.jspecify.annotations.NullMarked;
