/** One class for each public source, which builds its request and reads its reply, and one HTTP policy for all. */
@NullMarked
package wacc.fetch;

import org.jspecify.annotations.NullMarked;
