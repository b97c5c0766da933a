/**
 * Proof search. Nothing here is trusted: what it finds is Agda text that still has to be checked.
 */
@NullMarked
package ndprove.search.auto;

import org.jspecify.annotations.NullMarked;
