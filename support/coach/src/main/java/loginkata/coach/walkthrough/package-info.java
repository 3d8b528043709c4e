/** The steps as one web page, with every figure taken from the replayed code. */
@NullMarked
package loginkata.coach.walkthrough;

import org.jspecify.annotations.NullMarked;
