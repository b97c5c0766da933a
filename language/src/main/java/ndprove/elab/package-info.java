/**
 * Turns source declarations into core ones and hands them to the kernel. Nothing here is trusted.
 */
@NullMarked
package ndprove.elab;

import org.jspecify.annotations.NullMarked;
