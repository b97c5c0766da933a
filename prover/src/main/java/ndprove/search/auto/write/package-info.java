/** Turns proofs into Agda source text. */
@NullMarked
package ndprove.search.auto.write;

import org.jspecify.annotations.NullMarked;
