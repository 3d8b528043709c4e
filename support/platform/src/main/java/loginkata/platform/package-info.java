/** The world around the application: what it may use, and how it is entered. A learner does not change it. */
@NullMarked
package loginkata.platform;

import org.jspecify.annotations.NullMarked;
