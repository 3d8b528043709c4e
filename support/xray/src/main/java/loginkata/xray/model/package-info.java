/** What the X-ray knows about a class, free of any parser. */
@NullMarked
package loginkata.xray.model;

import org.jspecify.annotations.NullMarked;
