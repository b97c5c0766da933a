/** Finds inputs behind sparse premises by changing those that got far, as a fuzzer does. */
@NullMarked
package ndprove.search.mutation;

import org.jspecify.annotations.NullMarked;
