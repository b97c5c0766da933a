/** Curry modules as they are written. */
@NullMarked
package ndprove.curry.tree;

import org.jspecify.annotations.NullMarked;
