/** Mikado graphs: read from a checklist, checked and drawn. */
@NullMarked
package loginkata.coach.mikado;

import org.jspecify.annotations.NullMarked;
