/** What is on offer, and who has had what. */
@NullMarked
package loginkata.shop.offer;

import org.jspecify.annotations.NullMarked;
