/** The forms of induction: on a variable, along a function, and on a measure. */
@NullMarked
package ndprove.proof.tactic.induction;

import org.jspecify.annotations.NullMarked;
