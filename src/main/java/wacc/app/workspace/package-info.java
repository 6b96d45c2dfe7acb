/** What a job works in: its settings, the cache, fetching, and the series that it is given by name. */
@NullMarked
package wacc.app.workspace;

import org.jspecify.annotations.NullMarked;
