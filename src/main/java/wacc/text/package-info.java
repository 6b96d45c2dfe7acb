/** Wording that reaches a reader: messages by key, from one resource bundle for each language. */
@NullMarked
package wacc.text;

import org.jspecify.annotations.NullMarked;
