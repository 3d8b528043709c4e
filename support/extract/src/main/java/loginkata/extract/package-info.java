/** Extract Class for any Java code. {@link loginkata.extract.Extractor} shows the whole process. */
@NullMarked
package loginkata.extract;

import org.jspecify.annotations.NullMarked;
