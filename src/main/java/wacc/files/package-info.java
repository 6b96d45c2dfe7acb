/** Sheets and tables as people save them (CSV, xls, xlsx), and files replaced whole or not at all. */
@NullMarked
package wacc.files;

import org.jspecify.annotations.NullMarked;
