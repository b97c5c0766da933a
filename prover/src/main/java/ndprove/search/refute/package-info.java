/**
 * The search for a smallest counterexample; {@link ndprove.search.refute.Refuter} is the way in.
 */
@NullMarked
package ndprove.search.refute;

import org.jspecify.annotations.NullMarked;
