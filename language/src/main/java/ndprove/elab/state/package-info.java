/** The state of one run, and the interface through which the parts of the elaborator recurse. */
@NullMarked
package ndprove.elab.state;

import org.jspecify.annotations.NullMarked;
