/** Line editing in a terminal, on JLine. */
@NullMarked
package ndprove.shell.editor;

import org.jspecify.annotations.NullMarked;
