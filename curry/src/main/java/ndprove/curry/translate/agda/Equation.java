package ndprove.curry.translate.agda;

import java.util.List;

/** A clause of a function. */
public record Equation(Global function, List<Code> patterns, Code body) {}
