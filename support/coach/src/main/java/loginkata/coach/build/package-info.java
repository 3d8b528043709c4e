/** Compiles a source tree in memory, and loads the result. */
@NullMarked
package loginkata.coach.build;

import org.jspecify.annotations.NullMarked;
