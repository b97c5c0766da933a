/** Curry without types or partial calls, and rewritings of it that keep its lazy meaning. */
@NullMarked
package ndprove.curry.translate.flat;

import org.jspecify.annotations.NullMarked;
