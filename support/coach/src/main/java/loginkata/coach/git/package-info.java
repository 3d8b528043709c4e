/**
 * Git's own rules, where JGit lacks them or would run a program: settings, ignored files, line ends and layouts. Nothing
 * here needs git installed, and nothing here writes.
 */
@NullMarked
package loginkata.coach.git;

import org.jspecify.annotations.NullMarked;
