/** Finds the table in a source's reply or download, and reads its columns by their headings. */
@NullMarked
package wacc.fetch.tables;

import org.jspecify.annotations.NullMarked;
