/** The limits on time, stack and size, and the errors that report them. */
@NullMarked
package ndprove.limit;

import org.jspecify.annotations.NullMarked;
