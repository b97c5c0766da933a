/** Declares the names of {@code variable} blocks, and generalises signatures over them. */
@NullMarked
package ndprove.elab.variable;

import org.jspecify.annotations.NullMarked;
