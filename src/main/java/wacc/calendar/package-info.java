/** Days, spans of days, and how often a series has a value. */
@NullMarked
package wacc.calendar;

import org.jspecify.annotations.NullMarked;
