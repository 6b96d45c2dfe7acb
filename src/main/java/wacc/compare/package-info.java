/** Why two results differ. */
@NullMarked
package wacc.compare;

import org.jspecify.annotations.NullMarked;
