package ndprove.search.auto.step;

import ndprove.search.auto.logic.Law;
import ndprove.search.auto.term.Local;

/**
 * A lemma that is proved together with the current one, which may use it at smaller values.
 *
 * @param variable the one that its induction is on
 * @param isEarlier whether its own proof is done, so that it may be used at the same value too
 */
public record Partner(Law law, Local variable, boolean isEarlier) {}
