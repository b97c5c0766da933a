/** Writes the syntax tree as Agda text: the one place that knows brackets and line breaks. */
@NullMarked
package ndprove.syntax.print;

import org.jspecify.annotations.NullMarked;
