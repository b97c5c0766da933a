/** Reads Curry source text into syntax trees, and explains operators and sugar. */
@NullMarked
package ndprove.curry.parse;

import org.jspecify.annotations.NullMarked;
