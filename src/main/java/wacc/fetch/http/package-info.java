/** Requests and replies, under one policy for all sources. */
@NullMarked
package wacc.fetch.http;

import org.jspecify.annotations.NullMarked;
