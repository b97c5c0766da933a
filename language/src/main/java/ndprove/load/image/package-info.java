/**
 * Checked modules as bytes. Nothing that is read back is trusted: a declaration is decoded, and
 * admitted by the kernel again, when it is first used.
 */
@NullMarked
package ndprove.load.image;

import org.jspecify.annotations.NullMarked;
