/** The ways to make the choices of a trial: all in turn, at random, or from a script. */
@NullMarked
package ndprove.search.chooser;

import org.jspecify.annotations.NullMarked;
