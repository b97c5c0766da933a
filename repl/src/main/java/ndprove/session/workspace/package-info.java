/** What a session has defined and loaded. */
@NullMarked
package ndprove.session.workspace;

import org.jspecify.annotations.NullMarked;
