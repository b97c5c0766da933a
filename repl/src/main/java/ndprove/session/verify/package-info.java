/** Tries to prove or refute each hole of an Agda file. */
@NullMarked
package ndprove.session.verify;

import org.jspecify.annotations.NullMarked;
