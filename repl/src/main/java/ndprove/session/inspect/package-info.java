/** Looking at values and at the scope without changing either. */
@NullMarked
package ndprove.session.inspect;

import org.jspecify.annotations.NullMarked;
