/** The scenario language, and the files that hold it. */
@NullMarked
package loginkata.net.scenario;

import org.jspecify.annotations.NullMarked;
