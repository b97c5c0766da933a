/** What a search is run with: a budget of steps, backtracking and a memory of results. */
@NullMarked
package ndprove.search.auto.control;

import org.jspecify.annotations.NullMarked;
