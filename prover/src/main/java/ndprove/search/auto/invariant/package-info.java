/** Guesses the invariant of a system of states from the states that it can be seen to reach. */
@NullMarked
package ndprove.search.auto.invariant;

import org.jspecify.annotations.NullMarked;
