/** Work on many items at once. */
@NullMarked
package wacc.parallel;

import org.jspecify.annotations.NullMarked;
