/** The workbook. */
@NullMarked
package wacc.report.xlsx;

import org.jspecify.annotations.NullMarked;
