/** Groups of flags that several commands share. */
@NullMarked
package wacc.cli.flags;

import org.jspecify.annotations.NullMarked;
