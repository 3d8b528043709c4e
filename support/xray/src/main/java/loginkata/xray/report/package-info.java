/** Writes the advice as text, JSON, a Mikado checklist or a web page. */
@NullMarked
package loginkata.xray.report;

import org.jspecify.annotations.NullMarked;
