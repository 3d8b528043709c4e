/** Compiles the result and compares it with the original. It relies on none of the reasoning that made the cut. */
@NullMarked
package loginkata.extract.verify;

import org.jspecify.annotations.NullMarked;
