/** A question in a few words becomes the files of a study. */
@NullMarked
package wacc.study.write;

import org.jspecify.annotations.NullMarked;
