/** Linear arithmetic on the prelude's natural numbers and integers. */
@NullMarked
package ndprove.search.auto.linear;

import org.jspecify.annotations.NullMarked;
