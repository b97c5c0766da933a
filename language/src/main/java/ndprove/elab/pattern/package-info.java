/** Checks left-hand sides. */
@NullMarked
package ndprove.elab.pattern;

import org.jspecify.annotations.NullMarked;
