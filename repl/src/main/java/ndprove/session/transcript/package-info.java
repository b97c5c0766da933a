/** The text form of a session: reading, writing and comparing it. */
@NullMarked
package ndprove.session.transcript;

import org.jspecify.annotations.NullMarked;
