/** What several tactics need: terms for their arguments, names, lemmas and advice. */
@NullMarked
package ndprove.proof.tactic.support;

import org.jspecify.annotations.NullMarked;
