/** The process around a command: its streams, its console, and what the Windows launcher asks of Java. */
@NullMarked
package wacc.cli.console;

import org.jspecify.annotations.NullMarked;
