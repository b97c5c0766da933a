/** Writes the syntax tree as Agda text. */
@NullMarked
package ndprove.syntax.print;

import org.jspecify.annotations.NullMarked;
