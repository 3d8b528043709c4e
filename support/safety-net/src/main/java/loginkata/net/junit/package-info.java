/** The net as JUnit tests, through ApprovalTests. */
@NullMarked
package loginkata.net.junit;

import org.jspecify.annotations.NullMarked;
