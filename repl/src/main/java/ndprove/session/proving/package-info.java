/** The proof that a session has open, and how its goals are shown. */
@NullMarked
package ndprove.session.proving;

import org.jspecify.annotations.NullMarked;
