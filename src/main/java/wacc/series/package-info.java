/** Immutable dated values in primitive arrays, with their units, windows and averages. No I/O and no clock. */
@NullMarked
package wacc.series;

import org.jspecify.annotations.NullMarked;
