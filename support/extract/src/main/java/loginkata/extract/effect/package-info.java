/** What running a piece of code may do or see. When in doubt, each answer is the cautious one. */
@NullMarked
package loginkata.extract.effect;

import org.jspecify.annotations.NullMarked;
