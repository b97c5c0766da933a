/** What a proof may use although it is not in scope: the prelude, by an import of its own. */
@NullMarked
package ndprove.search.auto.library;

import org.jspecify.annotations.NullMarked;
