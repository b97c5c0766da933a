/** The tactics that split a value into its constructors. */
@NullMarked
package ndprove.proof.tactic.split;

import org.jspecify.annotations.NullMarked;
