/** Reads Java source with PMD, and turns it into metrics and class models. */
@NullMarked
package loginkata.xray.scan;

import org.jspecify.annotations.NullMarked;
