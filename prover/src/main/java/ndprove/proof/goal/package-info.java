/** A goal: its context, its place in a clause, and how it is shown. */
@NullMarked
package ndprove.proof.goal;

import org.jspecify.annotations.NullMarked;
