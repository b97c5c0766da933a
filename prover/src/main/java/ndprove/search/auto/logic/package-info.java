/** Sequents, and the reasoning on them that needs no search: rewriting and simplification. */
@NullMarked
package ndprove.search.auto.logic;

import org.jspecify.annotations.NullMarked;
