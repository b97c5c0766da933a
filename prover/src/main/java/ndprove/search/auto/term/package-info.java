/** The prover's own terms, which have structural equality and remember their normal forms. */
@NullMarked
package ndprove.search.auto.term;

import org.jspecify.annotations.NullMarked;
