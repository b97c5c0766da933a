/**
 * Recognises {@code ND} and {@code _∈_} by their shape, whatever they are called, and reads trees.
 */
@NullMarked
package ndprove.choice;

import org.jspecify.annotations.NullMarked;
