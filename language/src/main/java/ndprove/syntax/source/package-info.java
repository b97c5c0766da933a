/** Source files, places in them, and what is reported about those places. */
@NullMarked
package ndprove.syntax.source;

import org.jspecify.annotations.NullMarked;
