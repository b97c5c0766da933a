/** Reads Curry source text into syntax trees, with operators and list sugar resolved. */
@NullMarked
package ndprove.curry.parse;

import org.jspecify.annotations.NullMarked;
