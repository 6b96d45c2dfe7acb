/** The choices of a beta and of reading a file, each declared once for flags, the Java API, studies and forms. */
@NullMarked
package wacc.options;

import org.jspecify.annotations.NullMarked;
