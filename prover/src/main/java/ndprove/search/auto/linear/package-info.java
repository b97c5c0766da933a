/** Linear arithmetic on the prelude's integers. */
@NullMarked
package ndprove.search.auto.linear;

import org.jspecify.annotations.NullMarked;
