/** Clauses into case trees, and the abstraction behind {@code with} and {@code rewrite}. */
@NullMarked
package ndprove.elab.match;

import org.jspecify.annotations.NullMarked;
