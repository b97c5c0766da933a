/**
 * Guesses the lemmas that would finish a stuck goal, and generalises them as far as tests allow.
 */
@NullMarked
package ndprove.search.auto.conjecture;

import org.jspecify.annotations.NullMarked;
