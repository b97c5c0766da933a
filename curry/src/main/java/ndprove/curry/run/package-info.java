/** The reference semantics of Curry: a lazy interpreter, and property tests on it. */
@NullMarked
package ndprove.curry.run;

import org.jspecify.annotations.NullMarked;
