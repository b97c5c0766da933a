/** The tactics that write a term or bind a name. */
@NullMarked
package ndprove.proof.tactic.term;

import org.jspecify.annotations.NullMarked;
