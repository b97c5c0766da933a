/**
 * The search for counterexamples; {@link ndprove.search.refute.Refuter} is the way in.
 *
 * <p>An input starts as an unknown, and gets a constructor only when evaluation needs one. A trial
 * is thus a function of a sequence of choices, and searching is going through such sequences. A
 * claim is decided by a search of the same kind, nested in the trial, for its proof.
 */
@NullMarked
package ndprove.search.refute;

import org.jspecify.annotations.NullMarked;
