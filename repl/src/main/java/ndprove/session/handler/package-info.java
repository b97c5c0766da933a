/** What each kind of entry does. */
@NullMarked
package ndprove.session.handler;

import org.jspecify.annotations.NullMarked;
