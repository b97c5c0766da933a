/**
 * Induction along a recursion on integers. Such a function passes Agda's termination check by
 * counting down a natural, its fuel or bound, and each lemma here is by induction on that counter.
 */
@NullMarked
package ndprove.search.auto.recursion;

import org.jspecify.annotations.NullMarked;
