/** Saving, undoing and jumping, on an ordinary git repository and without losing work. */
@NullMarked
package loginkata.coach.saves;

import org.jspecify.annotations.NullMarked;
