/** Compiles a source tree in memory as Maven would, and loads the result. */
@NullMarked
package loginkata.coach.build;

import org.jspecify.annotations.NullMarked;
