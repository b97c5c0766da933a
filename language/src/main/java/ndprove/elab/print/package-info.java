/** Writes values as the user would write them. */
@NullMarked
package ndprove.elab.print;

import org.jspecify.annotations.NullMarked;
