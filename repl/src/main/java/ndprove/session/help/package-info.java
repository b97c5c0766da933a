/** What the shell can tell about itself: help pages and how to type symbols. */
@NullMarked
package ndprove.session.help;

import org.jspecify.annotations.NullMarked;
