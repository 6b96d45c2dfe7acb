/** The H2 cache: series, their versions, the fetch log and schema migrations. */
@NullMarked
package wacc.cache;

import org.jspecify.annotations.NullMarked;
