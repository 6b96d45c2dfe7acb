/** A study, its data and its results in one file. */
@NullMarked
package wacc.pack;

import org.jspecify.annotations.NullMarked;
