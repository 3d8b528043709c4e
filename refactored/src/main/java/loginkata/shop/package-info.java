/** The shop: its four callers, the facade behind them, and the wiring. */
@NullMarked
package loginkata.shop;

import org.jspecify.annotations.NullMarked;
