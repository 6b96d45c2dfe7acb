/** Brings the cache up to date: what to ask for, second sources, and what to do with a revised history. */
@NullMarked
package wacc.refresh;

import org.jspecify.annotations.NullMarked;
