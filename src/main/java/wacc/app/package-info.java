/** The use cases, and {@link wacc.app.Wacc}, from which a Java program starts. Only that class and the types in its public methods are offered; the rest is public for the commands alone. */
@NullMarked
package wacc.app;

import org.jspecify.annotations.NullMarked;
