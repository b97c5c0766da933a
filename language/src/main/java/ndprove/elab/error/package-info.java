/** Words the errors of elaboration, and holds back those that follow from an earlier one. */
@NullMarked
package ndprove.elab.error;

import org.jspecify.annotations.NullMarked;
