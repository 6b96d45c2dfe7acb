/** Rows and columns as a table, CSV or JSON. */
@NullMarked
package wacc.grid;

import org.jspecify.annotations.NullMarked;
