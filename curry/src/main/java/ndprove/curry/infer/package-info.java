/** Scopes and type inference for Curry, with the built-in classes. */
@NullMarked
package ndprove.curry.infer;

import org.jspecify.annotations.NullMarked;
