/** Proof steps. They build the text of Agda clauses, which is elaborated again after each step. */
@NullMarked
package ndprove.proof;

import org.jspecify.annotations.NullMarked;
