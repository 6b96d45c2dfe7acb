/** Wording that reaches a reader, in English and Spanish. */
@NullMarked
package wacc.text;

import org.jspecify.annotations.NullMarked;
