/** Reads tokens, with their layout, as a syntax tree. */
@NullMarked
package ndprove.syntax.parse;

import org.jspecify.annotations.NullMarked;
