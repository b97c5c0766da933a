/** Finds instance arguments. */
@NullMarked
package ndprove.elab.instance;

import org.jspecify.annotations.NullMarked;
