/**
 * Recognises maps, binds and tests on trees of choices, and proves how membership goes through
 * them.
 */
@NullMarked
package ndprove.search.auto.combinator;

import org.jspecify.annotations.NullMarked;
