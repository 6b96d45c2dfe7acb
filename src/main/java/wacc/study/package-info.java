/** Definitions of figures, and their values for a case on a date. It knows no YAML and no method. */
@NullMarked
package wacc.study;

import org.jspecify.annotations.NullMarked;
