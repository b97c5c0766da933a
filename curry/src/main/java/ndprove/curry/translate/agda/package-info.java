/** Agda declarations: their names, their imports and their syntax. */
@NullMarked
package ndprove.curry.translate.agda;

import org.jspecify.annotations.NullMarked;
