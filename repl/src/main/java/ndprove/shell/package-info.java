/** Drives a session from a terminal or a pipe. */
@NullMarked
package ndprove.shell;

import org.jspecify.annotations.NullMarked;
