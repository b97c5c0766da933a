/** Translates Curry programs and their properties to Agda. */
@NullMarked
package ndprove.curry.translate;

import org.jspecify.annotations.NullMarked;
