/** Results for people and programs: CSV, JSON, terminal text, the HTML report and the workbook. */
@NullMarked
package wacc.report;

import org.jspecify.annotations.NullMarked;
