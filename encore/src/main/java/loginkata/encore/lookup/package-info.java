/** The slow part of a login, twice: in RxJava and in Reactor, behind the interface that the shop already has. */
@NullMarked
package loginkata.encore.lookup;

import org.jspecify.annotations.NullMarked;
