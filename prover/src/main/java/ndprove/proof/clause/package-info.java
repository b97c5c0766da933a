/** Writes a proof tree as Agda clauses, and polishes them. */
@NullMarked
package ndprove.proof.clause;

import org.jspecify.annotations.NullMarked;
