/** The search proper: case splits, induction, generalisation and the discovery of lemmas. */
@NullMarked
package ndprove.search.auto.induction;

import org.jspecify.annotations.NullMarked;
