/** The output folder: each study's files as one set, and the index of them all. */
@NullMarked
package wacc.output;

import org.jspecify.annotations.NullMarked;
