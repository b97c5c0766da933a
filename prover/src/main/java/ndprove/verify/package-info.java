/** Tries to prove or refute each hole of an Agda file. */
@NullMarked
package ndprove.verify;

import org.jspecify.annotations.NullMarked;
