/** Turns proofs into syntax trees. */
@NullMarked
package ndprove.search.auto.write;

import org.jspecify.annotations.NullMarked;
