/** The syntax of proof steps, and its parser. */
@NullMarked
package ndprove.proof.step;

import org.jspecify.annotations.NullMarked;
