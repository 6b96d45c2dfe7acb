/** The commands, which wire the other packages together. */
@NullMarked
package wacc.cli;

import org.jspecify.annotations.NullMarked;
