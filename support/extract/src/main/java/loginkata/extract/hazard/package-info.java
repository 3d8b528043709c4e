/** The reasons why a member must stay. Each class knows one family of them. */
@NullMarked
package loginkata.extract.hazard;

import org.jspecify.annotations.NullMarked;
