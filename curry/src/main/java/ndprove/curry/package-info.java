/** Curry programs: reading, running and translating them. */
@NullMarked
package ndprove.curry;

import org.jspecify.annotations.NullMarked;
