package ndprove.session.proving;

/** Which hole is being proved, in a draft with {@code shift} more characters at {@code offset}. */
public record HoleTarget(int index, int offset, int shift, boolean hasBasics) {}
