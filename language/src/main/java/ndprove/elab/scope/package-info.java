/** Names, modules and what is visible where. */
@NullMarked
package ndprove.elab.scope;

import org.jspecify.annotations.NullMarked;
