/** Reads a study file, lists the series that it needs, and computes it. */
@NullMarked
package wacc.study;

import org.jspecify.annotations.NullMarked;
