/**
 * Runs statements on made-up inputs, for both {@code refute} and {@code auto}.
 *
 * <p>An input starts as a logic variable, and gets a constructor only when evaluation needs one. A
 * trial is thus a function of a sequence of choices. A claim is decided by a search of the same
 * kind, nested in the trial, for its proof.
 */
@NullMarked
package ndprove.search.testing;

import org.jspecify.annotations.NullMarked;
