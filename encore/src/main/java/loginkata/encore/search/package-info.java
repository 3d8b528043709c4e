/** A searchable copy of the login history, in Elasticsearch. The database stays the truth. */
@NullMarked
package loginkata.encore.search;

import org.jspecify.annotations.NullMarked;
