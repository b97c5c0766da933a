/** Finds the files of Curry modules, in folders and in packages. */
@NullMarked
package ndprove.curry.locate;

import org.jspecify.annotations.NullMarked;
