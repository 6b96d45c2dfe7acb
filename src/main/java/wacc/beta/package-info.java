/** Aligned returns and regressions. No I/O and no clock. */
@NullMarked
package wacc.beta;

import org.jspecify.annotations.NullMarked;
