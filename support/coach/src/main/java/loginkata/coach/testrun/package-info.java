/** Runs the learner's own tests as Surefire would: from class folders, with the project's libraries and no others. */
@NullMarked
package loginkata.coach.testrun;

import org.jspecify.annotations.NullMarked;
