/** The verdict on a workspace: did behaviour change, which milestones are met, what is next? */
@NullMarked
package loginkata.coach.check;

import org.jspecify.annotations.NullMarked;
