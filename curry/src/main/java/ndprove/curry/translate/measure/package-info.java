/**
 * Finds what shrinks in a recursion that is not structural, and says what has to be proved of it.
 */
@NullMarked
package ndprove.curry.translate.measure;

import org.jspecify.annotations.NullMarked;
