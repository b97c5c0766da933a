/** The tactics that use an equation. */
@NullMarked
package ndprove.proof.tactic.equation;

import org.jspecify.annotations.NullMarked;
