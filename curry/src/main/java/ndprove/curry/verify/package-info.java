/** Verifies the properties of Curry modules, and keeps their proof files. */
@NullMarked
package ndprove.curry.verify;

import org.jspecify.annotations.NullMarked;
