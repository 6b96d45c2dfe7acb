/** What the JDK's collections say only at length. */
@NullMarked
package wacc.collect;

import org.jspecify.annotations.NullMarked;
