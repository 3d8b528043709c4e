/** Source files as text: reading them, editing them, and writing them back as they were saved. */
@NullMarked
package loginkata.extract.text;

import org.jspecify.annotations.NullMarked;
