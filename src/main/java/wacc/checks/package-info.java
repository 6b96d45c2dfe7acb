/** Finds and repairs damage in prices and rates, and follows the analyst's rulings on them. */
@NullMarked
package wacc.checks;

import org.jspecify.annotations.NullMarked;
