/** Draws an outline as a Word document. */
@NullMarked
package wacc.report.docx;

import org.jspecify.annotations.NullMarked;
