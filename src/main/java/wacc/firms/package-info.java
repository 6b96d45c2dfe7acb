/** Questions about a table of firms: which are alike, and which earn their cost of capital. */
@NullMarked
package wacc.firms;

import org.jspecify.annotations.NullMarked;
