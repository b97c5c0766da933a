/** Agda as a tree: what the parser reads and the printer writes. */
@NullMarked
package ndprove.syntax.tree;

import org.jspecify.annotations.NullMarked;
