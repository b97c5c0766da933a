/** Metavariables, higher-order pattern unification and postponed constraints. */
@NullMarked
package ndprove.elab.unify;

import org.jspecify.annotations.NullMarked;
