/** What to say about results. */
@NullMarked
package wacc.report;

import org.jspecify.annotations.NullMarked;
