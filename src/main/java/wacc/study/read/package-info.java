/** A file becomes a study: the catalogue, {@code extends} and overrides. */
@NullMarked
package wacc.study.read;

import org.jspecify.annotations.NullMarked;
