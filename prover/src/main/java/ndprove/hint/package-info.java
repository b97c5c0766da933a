/** Suggests steps and lemmas for a goal, by trying them. */
@NullMarked
package ndprove.hint;

import org.jspecify.annotations.NullMarked;
