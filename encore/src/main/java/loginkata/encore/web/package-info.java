/** A WebFlux service around the shop. It is a demonstration, not a login server to deploy. */
@NullMarked
package loginkata.encore.web;

import org.jspecify.annotations.NullMarked;
