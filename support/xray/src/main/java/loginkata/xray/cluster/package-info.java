/** Finds the sets of members that a maintainer would most likely move out together. */
@NullMarked
package loginkata.xray.cluster;

import org.jspecify.annotations.NullMarked;
