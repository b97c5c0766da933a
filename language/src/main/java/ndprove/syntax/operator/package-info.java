/** Groups applications by the mixfix operators in scope. */
@NullMarked
package ndprove.syntax.operator;

import org.jspecify.annotations.NullMarked;
