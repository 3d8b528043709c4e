/** Plays random scenarios against two applications, and shrinks the first one on which they differ. */
@NullMarked
package loginkata.net.compare;

import org.jspecify.annotations.NullMarked;
