/** Checks modules, their application, {@code open} and {@code import}. */
@NullMarked
package ndprove.elab.module;

import org.jspecify.annotations.NullMarked;
