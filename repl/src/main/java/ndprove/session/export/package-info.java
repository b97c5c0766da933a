/** Writes a session as one Agda module. */
@NullMarked
package ndprove.session.export;

import org.jspecify.annotations.NullMarked;
