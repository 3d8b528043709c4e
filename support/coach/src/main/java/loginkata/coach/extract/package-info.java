/** `kata extract`: a thin command over the extract module. */
@NullMarked
package loginkata.coach.extract;

import org.jspecify.annotations.NullMarked;
