package ndprove.search.auto.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/** Tests implications on a fixed series of samples. */
public final class Tester {
  /** What the tests have shown. */
  public enum Verdict {
    /** Some sample meets the premises, and all that do meet the conclusion. */
    LIKELY,
    FALSE,
    /** No sample meets the premises. */
    VACUOUS,
    UNTESTABLE
  }

  private static final int TESTS = 500;
  private static final int ENOUGH_PASSED = 60;
  private static final int ENOUGH_UNTESTABLE = 25;
  private static final int[] SIZES = {2, 3, 1, 4, 3, 5, 2};
  private static final int[] ELEMENT_SIZES = {2, 1, 3};

  private record Column(Form type, int ordinal) {}

  private final Theory theory;
  private final Generator generator;
  private final Interpreter interpreter;
  private final Truth truth;
  private final Map<Column, List<Sample>> columns = new HashMap<>();
  private final Map<Column, SplittableRandom> sources = new HashMap<>();

  public Tester(Theory theory) {
    this.theory = theory;
    this.generator = new Generator(theory);
    this.interpreter = new Interpreter(theory, generator);
    this.truth = new Truth(theory, interpreter);
  }

  public boolean isFalse(Sequent sequent) {
    return test(sequent.propositions(), sequent.goal()) == Verdict.FALSE;
  }

  /** A null conclusion never holds, which asks whether the premises can be met. */
  public Verdict test(List<Form> premises, @Nullable Form conclusion) {
    Set<Local> variables = conclusion == null ? new LinkedHashSet<>() : Forms.locals(conclusion);
    premises.forEach(premise -> Forms.addLocals(premise, variables));
    Map<Local, Column> layout = layout(variables);
    Solver solver = new Solver(theory, interpreter, premises);
    int passed = 0;
    int untestable = 0;
    for (int test = 0; test < TESTS && passed < ENOUGH_PASSED; test++) {
      Sample.Frame frame = frame(layout, test);
      try {
        if (solver.solve(frame, test) && allHold(solver.unsolved(), frame)) {
          if (conclusion == null || !truth.holds(conclusion, frame)) {
            return Verdict.FALSE;
          }
          passed++;
        }
      } catch (Untestable unknown) {
        if (++untestable > ENOUGH_UNTESTABLE + passed) {
          break;
        }
      } finally {
        interpreter.refuel();
      }
    }
    if (untestable > passed) {
      return Verdict.UNTESTABLE;
    }
    return passed > 0 ? Verdict.LIKELY : Verdict.VACUOUS;
  }

  private boolean allHold(List<Form> premises, Sample.Frame frame) {
    for (Form premise : premises) {
      if (!truth.holds(premise, frame)) {
        return false;
      }
    }
    return true;
  }

  Interpreter interpreter() {
    return interpreter;
  }

  /** The values of the variables in the first tests that meet the premises. */
  List<Sample.Frame> frames(Set<Local> variables, int count, List<Form> premises) {
    Solver solver = new Solver(theory, interpreter, premises);
    Map<Local, Column> layout = layout(variables);
    List<Sample.Frame> frames = new ArrayList<>();
    for (int test = 0; test < TESTS && frames.size() < count; test++) {
      Sample.Frame frame = frame(layout, test);
      try {
        if (solver.solve(frame, test) && allHold(solver.unsolved(), frame)) {
          frames.add(frame);
        }
      } catch (Untestable tooLarge) {
        // The next test takes its place.
      } finally {
        interpreter.refuel();
      }
    }
    return frames;
  }

  private Map<Local, Column> layout(Set<Local> variables) {
    Map<Local, Column> layout = new LinkedHashMap<>();
    Map<Form, Integer> seen = new HashMap<>();
    for (Local variable : variables) {
      if (!variable.isTypeOrLevel()) {
        Form type = theory.normalise(variable.type());
        layout.put(variable, new Column(type, seen.merge(type, 1, Integer::sum)));
      }
    }
    return layout;
  }

  private Sample.Frame frame(Map<Local, Column> layout, int test) {
    Map<Local, Sample> values = new HashMap<>();
    layout.forEach((variable, column) -> values.put(variable, sample(column, test)));
    theory.budget().spend(values.size());
    return Sample.Frame.of(values);
  }

  private Sample sample(Column column, int test) {
    List<Sample> samples = columns.computeIfAbsent(column, key -> new ArrayList<>());
    while (samples.size() <= test) {
      SplittableRandom random =
          sources.computeIfAbsent(column, key -> new SplittableRandom(sources.size()));
      int size = SIZES[samples.size() % SIZES.length];
      int elementSize = ELEMENT_SIZES[samples.size() % ELEMENT_SIZES.length];
      samples.add(generator.generate(column.type(), size, elementSize, random));
    }
    return samples.get(test);
  }
}
