/** Checks files and folders, and gives what it finds as reports. */
@NullMarked
package ndprove.session.check;

import org.jspecify.annotations.NullMarked;
