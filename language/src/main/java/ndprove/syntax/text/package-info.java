/** Finds and moves declarations in text whose layout has to stay as it was written. */
@NullMarked
package ndprove.syntax.text;

import org.jspecify.annotations.NullMarked;
