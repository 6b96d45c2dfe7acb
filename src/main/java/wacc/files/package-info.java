/** Tables as people save them (CSV, xls, xlsx), series out of tables, and YAML settings. */
@NullMarked
package wacc.files;

import org.jspecify.annotations.NullMarked;
