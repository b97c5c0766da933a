/**
 * Induction along a recursion on integers. Such a function passes Agda's termination check by
 * counting down a natural, its fuel or bound, and each lemma here is by induction on that counter.
 * The invariants that are fitted to such loops serve those on ℕ too.
 */
@NullMarked
package ndprove.search.auto.recursion;

import org.jspecify.annotations.NullMarked;
