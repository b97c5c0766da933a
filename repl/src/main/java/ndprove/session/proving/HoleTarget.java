package ndprove.session.proving;

/**
 * Which hole is being proved, in a draft with {@code shift} more characters at {@code offset}.
 *
 * @param isNested whether it is in an inner module or a {@code where}
 */
public record HoleTarget(int index, int offset, int shift, boolean hasBasics, boolean isNested) {}
