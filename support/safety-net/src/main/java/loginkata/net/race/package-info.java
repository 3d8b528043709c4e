/**
 * Two requests at once. One is held at a call, the other runs meanwhile, and the outcome must be that of one request
 * after the other. Start at {@link loginkata.net.race.Races}.
 */
@NullMarked
package loginkata.net.race;

import org.jspecify.annotations.NullMarked;
