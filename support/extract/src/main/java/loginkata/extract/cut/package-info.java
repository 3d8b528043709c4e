/** How a set of members would be taken out, and how the two classes would then reach each other. */
@NullMarked
package loginkata.extract.cut;

import org.jspecify.annotations.NullMarked;
