/** Rules for goals about trees of choices, whatever those and their combinators are called. */
@NullMarked
package ndprove.search.auto.nondet;

import org.jspecify.annotations.NullMarked;
