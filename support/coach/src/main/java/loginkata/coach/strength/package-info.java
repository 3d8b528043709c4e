/** How strong a set of scenarios is: the branches that it reaches and the traps that it catches. */
@NullMarked
package loginkata.coach.strength;

import org.jspecify.annotations.NullMarked;
