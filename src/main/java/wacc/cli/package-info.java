/** Flags, printing and exit codes. */
@NullMarked
package wacc.cli;

import org.jspecify.annotations.NullMarked;
