/** The words that every part of the shop uses. */
@NullMarked
package loginkata.shop.core;

import org.jspecify.annotations.NullMarked;
