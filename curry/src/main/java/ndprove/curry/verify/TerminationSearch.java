package ndprove.curry.verify;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import ndprove.check.Verdict;
import ndprove.curry.translate.TerminationProver;
import ndprove.search.auto.Auto;
import ndprove.syntax.source.SourceFile;
import ndprove.verify.FilledFile;
import ndprove.verify.Verifier;

/** Proves that recursions end with the search, once for each text. */
final class TerminationSearch implements TerminationProver {
  /** Every load of a module pays this for a recursion whose proof is out of reach. */
  private static final long STEPS = Auto.STEPS / 8;

  private final Map<String, Optional<String>> known = new HashMap<>();

  @Override
  public Optional<String> complete(String module) {
    return known.computeIfAbsent(module, TerminationSearch::search);
  }

  private static Optional<String> search(String module) {
    FilledFile filled = Verifier.fill(new SourceFile("Termination.agda", module), STEPS, Map.of());
    boolean holds =
        !filled.verdicts().isEmpty() && filled.verdicts().stream().allMatch(Verdict::holds);
    return holds ? Optional.of(filled.text()) : Optional.empty();
  }
}
