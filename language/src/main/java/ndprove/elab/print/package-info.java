/** Reads values back as the syntax that the user would write. */
@NullMarked
package ndprove.elab.print;

import org.jspecify.annotations.NullMarked;
