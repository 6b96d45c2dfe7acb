/** {@link wacc.capital.Figure} and the cost-of-capital formulas, each written once. No I/O and no clock. */
@NullMarked
package wacc.capital;

import org.jspecify.annotations.NullMarked;
