/** The workbench's pages. Each turns a request into a use case, and its result into a template's model. */
@NullMarked
package wacc.web.pages;

import org.jspecify.annotations.NullMarked;
