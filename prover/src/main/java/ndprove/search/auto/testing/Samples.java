package ndprove.search.auto.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.testing.Sampler;

/**
 * A table of random values, with a row for each test. The first variable of a type always takes the
 * same column, and so does the second, so each value is drawn only once in a whole search.
 */
final class Samples {
  /** How many steps of a test take as long as one step of the search. */
  private static final int TEST_STEPS_PER_STEP = 2;

  private record Key(Form type, int ordinal) {}

  /** {@code name} stands for whichever variable takes the column. */
  private record Column(Local name, Value type, SplittableRandom random, List<Value> values) {}

  private final Theory theory;
  private final Sampler sampler;
  private final Form anyType = new Local("A", Form.SET).form();
  private final Map<Key, Column> columns = new HashMap<>();

  Samples(Theory theory) {
    this.theory = theory;
    this.sampler = new Sampler(steps -> theory.spend(1 + steps / TEST_STEPS_PER_STEP));
  }

  Sampler sampler() {
    return sampler;
  }

  /** The columns of some variables. */
  final class Layout {
    private final List<Local> variables = new ArrayList<>();
    private final List<Column> taken = new ArrayList<>();
    private final Map<Local, Form> names = new HashMap<>();
    private final Quotation quotation = new Quotation(variables, sampler.elementType());

    /** Each variable must come after those that its type mentions. */
    Layout(Set<Local> all) {
      Map<Form, Integer> seen = new HashMap<>();
      for (Local variable : all) {
        if (variable.type().head() instanceof Head.Sort) {
          names.put(variable, anyType);
        } else if (variable.type().isLevelType()) {
          names.put(variable, Form.LEVEL_ZERO);
        } else if (!variable.isTypeOrLevel()) {
          Form type = canonical(theory.normalise(variable.type()));
          Key key = new Key(type, seen.merge(type, 1, Integer::sum));
          Column column = columns.computeIfAbsent(key, Samples.this::newColumn);
          variables.add(variable);
          taken.add(column);
          names.put(variable, column.name().form());
        }
      }
    }

    /** The same form for all that differ only in the names of their variables. */
    Form canonical(Form form) {
      return Forms.substitute(form, names);
    }

    /** The place of a variable in a row, or -1. */
    int indexOf(Local variable) {
      return variables.indexOf(variable);
    }

    /** What the form is in each row. */
    Function<Value[], Value> compile(Form form) {
      Term term = quotation.of(form);
      return row -> Evaluator.evaluate(term, row, row.length);
    }

    Value[] row(int test) {
      Value[] row = new Value[taken.size()];
      for (int at = 0; at < row.length; at++) {
        row[at] = sample(taken.get(at), test);
      }
      theory.spend(row.length);
      return row;
    }
  }

  private Column newColumn(Key key) {
    Term term = new Quotation(List.of(), sampler.elementType()).of(key.type());
    // A type that depends on the values of other columns is one that nothing can be drawn from.
    Value type =
        !dependsOnValues(key.type())
            ? Evaluator.evaluate(term, Environment.EMPTY)
            : new Variable("_", null);
    return new Column(
        new Local("_", key.type()), type, new SplittableRandom(columns.size()), new ArrayList<>());
  }

  // A type that is declared in a module takes the module's parameters, and seldom looks at them.
  private static boolean dependsOnValues(Form type) {
    int supplied = type.head() instanceof Symbol symbol ? symbol.supplied() : 0;
    return (type.head() instanceof Local local && !local.isTypeOrLevel())
        || type.arguments().stream().skip(supplied).anyMatch(Samples::dependsOnValues);
  }

  private Value sample(Column column, int test) {
    List<Value> values = column.values();
    while (values.size() <= test) {
      values.add(sampler.draw(column.type(), values.size(), column.random()));
    }
    return values.get(test);
  }
}
