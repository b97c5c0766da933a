/** Walks over expressions that respect their binders. */
@NullMarked
package ndprove.proof.expression;

import org.jspecify.annotations.NullMarked;
