package ndprove.curry.verify;

import java.util.Map;
import java.util.TreeMap;
import ndprove.curry.core.Program;
import ndprove.curry.translate.Scheme;
import ndprove.curry.translate.Translation;

/**
 * The translations of one program, each made when it is first needed. Those with fuel for every
 * recursion need no search, and a proof that was stored for one of them goes on counting.
 */
final class StatementSource {
  private final Program program;
  private final TerminationSearch termination = new TerminationSearch();
  private final Map<Scheme, Translation> fuelled = new TreeMap<>();
  private final Map<Scheme, Translation> measured = new TreeMap<>();

  StatementSource(Program program) {
    this.program = program;
  }

  Translation withFuel(Scheme scheme) {
    return fuelled.computeIfAbsent(scheme, key -> Translation.of(program, key));
  }

  /** With measures in place of fuel, where the kernel accepts them and the property has any. */
  Translation best(Scheme scheme, String property) {
    Translation plain = withFuel(scheme);
    return plain.mayGainByMeasures(property)
        ? measured.computeIfAbsent(scheme, key -> Translation.of(program, key, termination))
        : plain;
  }
}
