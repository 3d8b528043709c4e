/** What the shop says, in each language. */
@NullMarked
package loginkata.shop.text;

import org.jspecify.annotations.NullMarked;
