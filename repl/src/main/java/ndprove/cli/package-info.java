/** The command line: options, commands and exit codes. */
@NullMarked
package ndprove.cli;

import org.jspecify.annotations.NullMarked;
