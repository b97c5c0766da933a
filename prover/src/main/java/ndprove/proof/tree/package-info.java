/** A proof under way, as a tree of syntax whose leaves are goals. */
@NullMarked
package ndprove.proof.tree;

import org.jspecify.annotations.NullMarked;
