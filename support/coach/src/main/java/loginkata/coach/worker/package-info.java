/** Runs the learner's code in another process, which may hang or die without harm to the coach. */
@NullMarked
package loginkata.coach.worker;

import org.jspecify.annotations.NullMarked;
