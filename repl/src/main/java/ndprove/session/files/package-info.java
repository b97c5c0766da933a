/** Writing files so that nothing is lost. */
@NullMarked
package ndprove.session.files;

import org.jspecify.annotations.NullMarked;
