/** Turns a class model into advice: named cuts with their evidence and price, interfaces and value objects. */
@NullMarked
package loginkata.xray.split;

import org.jspecify.annotations.NullMarked;
