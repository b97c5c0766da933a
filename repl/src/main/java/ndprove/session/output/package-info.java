/** What an entry answers, and how it is laid out for a width. */
@NullMarked
package ndprove.session.output;

import org.jspecify.annotations.NullMarked;
