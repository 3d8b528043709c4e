/** The project in which a learner works: what it holds, and how it is made and found. */
@NullMarked
package loginkata.coach.workspace;

import org.jspecify.annotations.NullMarked;
