/** The workbench's server: who may ask, what a request holds, and work that takes a while. */
@NullMarked
package wacc.web;

import org.jspecify.annotations.NullMarked;
