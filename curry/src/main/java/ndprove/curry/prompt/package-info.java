/**
 * Curry as it is typed at a prompt: a module that grows, its expressions, and its integers in
 * goals.
 */
@NullMarked
package ndprove.curry.prompt;

import org.jspecify.annotations.NullMarked;
