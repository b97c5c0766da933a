/** Proofs by steps: opens one, runs a step on it, and writes it out once no goal is left. */
@NullMarked
package ndprove.proof;

import org.jspecify.annotations.NullMarked;
