/** Decodes files as people save them. */
@NullMarked
package loginkata.text;

import org.jspecify.annotations.NullMarked;
