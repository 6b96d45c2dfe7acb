/** The sections of a study's report, each as part of an outline. */
@NullMarked
package wacc.report.sections;

import org.jspecify.annotations.NullMarked;
