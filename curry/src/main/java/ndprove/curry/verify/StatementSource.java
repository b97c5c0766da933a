package ndprove.curry.verify;

import java.util.Map;
import java.util.TreeMap;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.run.Finding;
import ndprove.curry.run.Tester;
import ndprove.curry.translate.LazyStatement;
import ndprove.curry.translate.Scheme;
import ndprove.curry.translate.Translation;
import org.jspecify.annotations.Nullable;

/**
 * The translations of one program, each made when it is first needed. Those with fuel for every
 * recursion need no search, and a proof that was stored for one of them goes on counting.
 */
final class StatementSource {
  /** In steps of the interpreter, each of which costs the kernel some hundreds. */
  private static final long SHORT_TEST = 400_000;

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

  /**
   * About the lazy program itself; null unless it is a test that is short enough for the kernel.
   */
  @Nullable TranslatedProperty lazy(String name) {
    for (Property property : program.properties()) {
      if (property instanceof Property.Stated stated && stated.name().equals(name)) {
        Translation translation = LazyStatement.of(stated);
        if (translation != null
            && Tester.test(program, stated, SHORT_TEST) instanceof Finding.NoneFound tests
            && tests.conclusive()) {
          return TranslatedProperty.of(translation, name);
        }
      }
    }
    return null;
  }

  /** With measures in place of fuel, where the kernel accepts them and the property has any. */
  Translation best(Scheme scheme, String property) {
    Translation plain = withFuel(scheme);
    return plain.mayGainByMeasures(property)
        ? measured.computeIfAbsent(scheme, key -> Translation.of(program, key, termination))
        : plain;
  }
}
