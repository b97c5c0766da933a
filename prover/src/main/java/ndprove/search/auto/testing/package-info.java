/** Runs conjectures on sample values, so that the search does not try to prove false ones. */
@NullMarked
package ndprove.search.auto.testing;

import org.jspecify.annotations.NullMarked;
