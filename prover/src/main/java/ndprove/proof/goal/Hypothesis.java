package ndprove.proof.goal;

import ndprove.kernel.Value;

/** A variable or a local fact of a goal. */
public record Hypothesis(String name, Value value, Value type) {}
