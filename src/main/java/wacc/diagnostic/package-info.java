/** What is wrong, as a value, and the one verdict that follows from it. */
@NullMarked
package wacc.diagnostic;

import org.jspecify.annotations.NullMarked;
