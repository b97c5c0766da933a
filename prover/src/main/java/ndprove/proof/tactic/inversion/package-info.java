/** Steps that draw conclusions from the form of a hypothesis. */
@NullMarked
package ndprove.proof.tactic.inversion;

import org.jspecify.annotations.NullMarked;
