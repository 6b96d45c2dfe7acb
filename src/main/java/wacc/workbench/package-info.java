/** The workbench's use cases: drafts, the form of a study, and saving. It knows nothing of HTTP. */
@NullMarked
package wacc.workbench;

import org.jspecify.annotations.NullMarked;
