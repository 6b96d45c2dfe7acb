/** Settings that remember their lines. */
@NullMarked
package wacc.files.yaml;

import org.jspecify.annotations.NullMarked;
