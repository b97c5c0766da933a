/** Checks clauses and their coverage, {@code with} and {@code rewrite} included. */
@NullMarked
package ndprove.elab.clause;

import org.jspecify.annotations.NullMarked;
