/** The milestones and the ratchet: ArchUnit rules that judge a design by what its code touches. */
@NullMarked
package loginkata.net.rules;

import org.jspecify.annotations.NullMarked;
