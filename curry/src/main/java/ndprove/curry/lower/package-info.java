/** Turns typed Curry into the core: no classes, no local functions, no nested patterns. */
@NullMarked
package ndprove.curry.lower;

import org.jspecify.annotations.NullMarked;
