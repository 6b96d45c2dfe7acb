/** Series out of any table that has a column of dates. */
@NullMarked
package wacc.files.dated;

import org.jspecify.annotations.NullMarked;
