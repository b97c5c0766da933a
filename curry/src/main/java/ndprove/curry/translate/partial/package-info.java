/** Rewrites a program so that partial values are ordinary data, which Agda can compare. */
@NullMarked
package ndprove.curry.translate.partial;

import org.jspecify.annotations.NullMarked;
