/** Gives a proof that has been found the clauses that a person would write, before any syntax. */
@NullMarked
package ndprove.search.auto.clause;

import org.jspecify.annotations.NullMarked;
