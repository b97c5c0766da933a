/** The variables, names and operators at one place in the source. */
@NullMarked
package ndprove.elab.context;

import org.jspecify.annotations.NullMarked;
