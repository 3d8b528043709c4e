/** The safety net: plays scenarios against an application and writes down what the world can see. */
@NullMarked
package loginkata.net;

import org.jspecify.annotations.NullMarked;
