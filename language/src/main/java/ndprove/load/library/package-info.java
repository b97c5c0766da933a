/** Agda's library files: where a project's imports are found, and which options it has. */
@NullMarked
package ndprove.load.library;

import org.jspecify.annotations.NullMarked;
