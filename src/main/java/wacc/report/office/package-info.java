/** What the Word document and the workbook share. */
@NullMarked
package wacc.report.office;

import org.jspecify.annotations.NullMarked;
