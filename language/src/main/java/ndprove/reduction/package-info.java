/**
 * Takes definitions apart: runs the case tree of a function, and opens the type of a constructor.
 */
@NullMarked
package ndprove.reduction;

import org.jspecify.annotations.NullMarked;
