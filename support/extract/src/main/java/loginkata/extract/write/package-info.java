/** Turns a cut into source text. */
@NullMarked
package loginkata.extract.write;

import org.jspecify.annotations.NullMarked;
