/**
 * The elaborator's entry points. It turns source declarations into core ones and hands them to the
 * kernel, and none of it is trusted.
 */
@NullMarked
package ndprove.elab;

import org.jspecify.annotations.NullMarked;
