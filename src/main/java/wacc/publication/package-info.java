/** The figures that a publication prints, and its errata. */
@NullMarked
package wacc.publication;

import org.jspecify.annotations.NullMarked;
