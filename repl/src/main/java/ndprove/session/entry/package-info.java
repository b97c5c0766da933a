/** Cutting typed, pasted or piped text into entries, and telling their kinds apart. */
@NullMarked
package ndprove.session.entry;

import org.jspecify.annotations.NullMarked;
