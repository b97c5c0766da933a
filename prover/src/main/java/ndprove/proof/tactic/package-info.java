/** What each step does: a function from a proof state to the next. */
@NullMarked
package ndprove.proof.tactic;

import org.jspecify.annotations.NullMarked;
