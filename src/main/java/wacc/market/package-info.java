/** The one door to market data: a name or a file becomes checked prices, rates, sizes and betas, in a currency, as of a date. */
@NullMarked
package wacc.market;

import org.jspecify.annotations.NullMarked;
