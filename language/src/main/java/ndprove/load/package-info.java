/** Finds modules, checks each once, and keeps what has been checked for the next run. */
@NullMarked
package ndprove.load;

import org.jspecify.annotations.NullMarked;
