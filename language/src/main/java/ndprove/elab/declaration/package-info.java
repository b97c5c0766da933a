/** Checks lists of declarations: functions, data types, records and pragmas. */
@NullMarked
package ndprove.elab.declaration;

import org.jspecify.annotations.NullMarked;
