/** Steps on goals about the values of a tree of choices, and the lemmas that they use. */
@NullMarked
package ndprove.proof.tactic.membership;

import org.jspecify.annotations.NullMarked;
