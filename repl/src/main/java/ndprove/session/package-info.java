/** The product without a terminal: an entry goes in, and a new session and a reply come out. */
@NullMarked
package ndprove.session;

import org.jspecify.annotations.NullMarked;
