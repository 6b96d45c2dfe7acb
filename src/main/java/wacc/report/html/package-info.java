/** The pages. */
@NullMarked
package wacc.report.html;

import org.jspecify.annotations.NullMarked;
