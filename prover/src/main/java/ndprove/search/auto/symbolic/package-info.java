/**
 * Symbolic execution: goes through the cases of what a claim computes until only arithmetic is
 * left. What is known of the recursive calls comes from the method that uses it.
 */
@NullMarked
package ndprove.search.auto.symbolic;

import org.jspecify.annotations.NullMarked;
