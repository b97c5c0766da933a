/** The open goals of a proof tree, which come of elaborating the part that a step has added. */
@NullMarked
package ndprove.proof.state;

import org.jspecify.annotations.NullMarked;
