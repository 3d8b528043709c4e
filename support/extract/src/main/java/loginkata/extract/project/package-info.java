/** Where the sources and the libraries of a project are. */
@NullMarked
package loginkata.extract.project;

import org.jspecify.annotations.NullMarked;
