/** What javac knows about the code: declarations, references, and what running them may do. */
@NullMarked
package loginkata.extract.program;

import org.jspecify.annotations.NullMarked;
