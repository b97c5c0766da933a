/** Writing files so that nothing is lost. */
@NullMarked
package ndprove.files;

import org.jspecify.annotations.NullMarked;
