/** Single steps of a proof: splits, constructors, laws and the induction hypotheses. */
@NullMarked
package ndprove.search.auto.step;

import org.jspecify.annotations.NullMarked;
