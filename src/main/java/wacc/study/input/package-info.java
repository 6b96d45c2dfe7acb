/** The plain forms of a definition: constants, tables and averages of series. */
@NullMarked
package wacc.study.input;

import org.jspecify.annotations.NullMarked;
