/** Verifies the properties of Curry modules, and keeps their proof files. */
@NullMarked
package ndprove.session.curry;

import org.jspecify.annotations.NullMarked;
