/** What an editor asks about an Agda file while it is being written. */
@NullMarked
package ndprove.editing;

import org.jspecify.annotations.NullMarked;
