/** A document as data: sections, paragraphs, tables and charts, which any format can draw. */
@NullMarked
package wacc.report.outline;

import org.jspecify.annotations.NullMarked;
