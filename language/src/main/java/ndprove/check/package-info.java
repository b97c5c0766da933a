/** Checks files and folders, and gives what it finds as reports. */
@NullMarked
package ndprove.check;

import org.jspecify.annotations.NullMarked;
