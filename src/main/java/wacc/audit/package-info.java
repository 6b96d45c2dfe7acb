/** Printed figures against computed ones. */
@NullMarked
package wacc.audit;

import org.jspecify.annotations.NullMarked;
