package ndprove.curry.verify;

import java.nio.file.Path;
import java.util.List;
import ndprove.curry.CurryLoader;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Type;
import ndprove.curry.run.Finding;
import ndprove.curry.run.Tester;
import org.jspecify.annotations.Nullable;

/**
 * Tests overloaded properties at {@code Int}. They are stated at {@code Ordering}, as in
 * CurryCheck, where some hold only because that type has three values.
 */
final class WiderTest {
  private static final long STEPS = Tester.THOROUGH / 4;

  private final Program program;
  private final List<Path> includes;
  private final Equivalence equivalence;
  private @Nullable Program atInt;

  WiderTest(Program program, List<Path> includes, Equivalence equivalence) {
    this.equivalence = equivalence;
    this.program = program;
    this.includes = includes;
  }

  Finding.@Nullable Counterexample counterexample(Property.Stated property) {
    if (property.defaults().stream().noneMatch(each -> each.type().equals(Type.ORDERING))) {
      return null;
    }
    if (atInt == null) {
      atInt =
          equivalence.applyTo(CurryLoader.loadDespiteErrors(program.source(), includes, Type.INT));
    }
    for (Property other : atInt.properties()) {
      if (other instanceof Property.Stated stated
          && stated.name().equals(property.name())
          && Tester.test(atInt, stated, STEPS) instanceof Finding.Counterexample found) {
        return found;
      }
    }
    return null;
  }
}
