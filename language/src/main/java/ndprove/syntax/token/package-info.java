/** Cuts Agda text into tokens. */
@NullMarked
package ndprove.syntax.token;

import org.jspecify.annotations.NullMarked;
