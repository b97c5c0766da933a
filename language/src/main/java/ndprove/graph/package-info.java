/** Algorithms on graphs of any kind of node. The kernel has its own, and trusts none of these. */
@NullMarked
package ndprove.graph;

import org.jspecify.annotations.NullMarked;
