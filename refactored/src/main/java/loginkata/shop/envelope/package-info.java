/** Opens the sealed user names and passwords that clients send. */
@NullMarked
package loginkata.shop.envelope;

import org.jspecify.annotations.NullMarked;
