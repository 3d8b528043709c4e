/** A whole platform in memory, with sample data, that reports what is done to it and fails on request. */
@NullMarked
package loginkata.platform.sandbox;

import org.jspecify.annotations.NullMarked;
