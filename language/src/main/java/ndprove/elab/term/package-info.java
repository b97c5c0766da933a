/** Checks expressions, bidirectionally. */
@NullMarked
package ndprove.elab.term;

import org.jspecify.annotations.NullMarked;
