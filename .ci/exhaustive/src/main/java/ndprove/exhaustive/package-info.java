/** The compiler's check that a dispatch over a sealed type handles each of its kinds. */
@NullMarked
package ndprove.exhaustive;

import org.jspecify.annotations.NullMarked;
