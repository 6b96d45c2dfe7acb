/** The methods that a study can choose. Each reads its own keys and defines its figures. */
@NullMarked
package wacc.study.method;

import org.jspecify.annotations.NullMarked;
