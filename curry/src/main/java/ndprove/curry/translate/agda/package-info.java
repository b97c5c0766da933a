/** Agda declarations: their types and their text. */
@NullMarked
package ndprove.curry.translate.agda;

import org.jspecify.annotations.NullMarked;
