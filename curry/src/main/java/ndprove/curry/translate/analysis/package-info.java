/** What a function can do, how general it is, and whether eager evaluation finds all its values. */
@NullMarked
package ndprove.curry.translate.analysis;

import org.jspecify.annotations.NullMarked;
