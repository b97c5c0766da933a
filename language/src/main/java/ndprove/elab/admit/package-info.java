/** Collects a block of drafts, and hands it to the kernel. */
@NullMarked
package ndprove.elab.admit;

import org.jspecify.annotations.NullMarked;
