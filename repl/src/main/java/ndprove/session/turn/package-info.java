/** The state of a session, and one entry on its way from that state to the next. */
@NullMarked
package ndprove.session.turn;

import org.jspecify.annotations.NullMarked;
