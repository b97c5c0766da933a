package ndprove.search.auto.testing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Telescope;
import ndprove.search.testing.Sampler;
import org.jspecify.annotations.Nullable;

/** The small terms over some variables and operations, in classes that tests cannot tell apart. */
public final class TermBank {
  /** A function or constructor with its type arguments, and the types of what it still takes. */
  public record Operation(Form head, List<Form> operands, Form result) {
    public static Operation of(Form head, Telescope type) {
      return new Operation(head, Local.types(type.variables()), type.result());
    }
  }

  /** Terms that agree on this many samples count as equal until they are tested in full. */
  private static final int TESTS = 14;

  /** The terms that one bank evaluates. */
  private static final int MOST_TERMS = 4000;

  /** The smallest terms that are kept of each class. */
  private static final int MEMBERS_KEPT = 6;

  /** The size of the side of a postcondition that speaks of the result. */
  private static final int LARGEST_RESULT = 3;

  /** The size of its side that speaks of the arguments. */
  private static final int LARGEST_SOURCE = 4;

  /** The size of a term that stands for another; suc (length xs + length ys) has this many. */
  private static final int LARGEST_COUNT = 6;

  private record Key(Form type, List<Long> fingerprints) {}

  private record Entry(Form form, List<Value> values) {}

  private record Shelf(Form type, int size) {}

  private final Theory theory;
  private final Sampler sampler;
  private final List<Operation> operations;
  private final ConjectureTester.Rows rows;
  private final Map<Form, List<Value>> heads = new HashMap<>();
  private final Map<Key, List<Form>> classes = new LinkedHashMap<>();
  private final Map<Shelf, List<Entry>> shelves = new HashMap<>();
  private int builtSize = 1;
  private int terms;

  public TermBank(
      Theory theory, ConjectureTester tester, List<Local> variables, List<Operation> operations) {
    this(
        theory,
        tester,
        variables,
        operations,
        tester.rows(with(variables, operations), TESTS, List.of()));
  }

  private TermBank(
      Theory theory,
      ConjectureTester tester,
      List<Local> variables,
      List<Operation> operations,
      ConjectureTester.Rows rows) {
    this.theory = theory;
    this.sampler = tester.sampler();
    this.operations = operations;
    this.rows = rows;
    for (Local variable : variables) {
      add(variable.form(), theory.normalise(variable.type()), 1, rows.valuesOf(variable.form()));
    }
    for (Operation operation : operations) {
      if (operation.operands().isEmpty()) {
        add(operation.head(), operation.result(), 1, rows.valuesOf(operation.head()));
      }
    }
  }

  private static Set<Local> with(Collection<Local> variables, List<Operation> operations) {
    Set<Local> all = new LinkedHashSet<>();
    variables.forEach(variable -> Forms.addLocals(variable.form(), all));
    operations.forEach(operation -> Forms.addLocals(operation.head(), all));
    return all;
  }

  /**
   * Equations that seem to follow from the premise, between a term over the variables of the result
   * that it names and a term over its other variables. The smallest come first.
   */
  public static List<Form> following(
      Theory theory, ConjectureTester tester, Form premise, Form result, List<Operation> known) {
    List<Local> inputs = new ArrayList<>(valuesIn(premise));
    inputs.removeAll(valuesIn(result));
    inputs.removeAll(theory.lemmas().fixed());
    List<Operation> operations = new ArrayList<>(known);
    inputs.stream()
        .filter(each -> each.type().isFunctionType())
        .forEach(each -> addFunction(each, operations, theory));
    ConjectureTester.Rows rows =
        tester.rows(with(Forms.locals(premise), operations), TESTS, List.of(premise));
    List<Form> equations = new ArrayList<>();
    if (rows.rows().size() < TESTS) {
      return equations;
    }
    TermBank results = new TermBank(theory, tester, valuesIn(result), operations, rows);
    TermBank sources = new TermBank(theory, tester, inputs, operations, rows);
    results.grow(LARGEST_RESULT);
    results.classes.forEach(
        (key, members) ->
            members.stream()
                .filter(
                    term ->
                        isInformative(term)
                            && !Collections.disjoint(valuesIn(term), valuesIn(result)))
                .limit(1)
                .flatMap(
                    term ->
                        sources.equivalents(term, key.type(), LARGEST_SOURCE).stream()
                            .limit(1)
                            .map(source -> theory.logic().equation(term, source)))
                .filter(Objects::nonNull)
                .forEach(equations::add));
    equations.sort(Comparator.comparing(equation -> Logic.left(equation).size()));
    return equations;
  }

  // A constructor around the result says nothing new, unless it counts, as in suc (size result).
  private static boolean isInformative(Form term) {
    return !term.isConstructed() || (term.count() == 1 && term.argument(0).isCall());
  }

  /** The smallest terms over the variables that agree with the form wherever the premises hold. */
  public static List<Form> agreeing(
      Theory theory,
      ConjectureTester tester,
      List<Form> premises,
      Form form,
      List<Local> variables,
      List<Operation> operations) {
    Set<Local> all = with(variables, operations);
    Forms.plus(premises, form).forEach(each -> Forms.addLocals(each, all));
    ConjectureTester.Rows rows = tester.rows(all, TESTS, premises);
    Form type = theory.typeOf(form);
    if (type == null || rows.rows().size() < TESTS) {
      return List.of();
    }
    TermBank bank = new TermBank(theory, tester, variables, operations, rows);
    List<Form> small = bank.equivalents(form, type, LARGEST_SOURCE);
    return small.isEmpty() ? bank.equivalents(form, type, LARGEST_COUNT) : small;
  }

  private static void addFunction(Local function, List<Operation> operations, Theory theory) {
    Telescope shape = theory.telescope(function.type());
    operations.add(Operation.of(function.form(), shape));
    for (Form constant : theory.logic().constantsOf(shape.result())) {
      operations.add(new Operation(constant, List.of(), shape.result()));
    }
  }

  private static List<Local> valuesIn(Form form) {
    return Forms.locals(form).stream().filter(variable -> !variable.isTypeOrLevel()).toList();
  }

  /** The terms up to a size that behave like this one, smallest first. */
  public List<Form> equivalents(Form form, Form type, int size) {
    grow(size);
    Key key = keyOf(type, new ArrayList<>(rows.valuesOf(form)));
    return key == null ? List.of() : classes.getOrDefault(key, List.of());
  }

  private void grow(int size) {
    while (builtSize < size) {
      builtSize++;
      for (Operation operation : operations) {
        if (!operation.operands().isEmpty()) {
          combine(operation, new ArrayList<>(), builtSize - 1);
        }
      }
    }
  }

  private void combine(Operation operation, List<Entry> chosen, int room) {
    int left = operation.operands().size() - chosen.size();
    if (left == 0) {
      build(operation, chosen);
      return;
    }
    for (int size = left == 1 ? room : 1; size <= room - left + 1; size++) {
      Shelf shelf = new Shelf(operation.operands().get(chosen.size()), size);
      for (Entry entry : shelves.getOrDefault(shelf, List.of())) {
        if (terms < MOST_TERMS) {
          combine(operation, Forms.plus(chosen, entry), room - size);
        }
      }
    }
  }

  private void build(Operation operation, List<Entry> operands) {
    Form form = operation.head().apply(operands.stream().map(Entry::form).toList());
    if (form.isCall()
        && theory.normaliser().run(form).result() != null
        && !theory.normaliser().isFolded(form)) {
      return;
    }
    terms++;
    List<Value> values = new ArrayList<>(heads.computeIfAbsent(operation.head(), rows::valuesOf));
    for (int test = 0; test < values.size(); test++) {
      Value[] arguments = new Value[operands.size()];
      for (int index = 0; index < arguments.length; index++) {
        arguments[index] = operands.get(index).values().get(test);
      }
      values.set(test, Evaluator.apply(values.get(test), arguments));
    }
    add(form, operation.result(), builtSize, values);
  }

  private void add(Form form, Form type, int size, List<Value> calls) {
    List<Value> values = new ArrayList<>(calls);
    Key key = keyOf(type, values);
    if (key == null) {
      return;
    }
    List<Form> members = classes.computeIfAbsent(key, fresh -> new ArrayList<>());
    if (members.isEmpty()) {
      shelves
          .computeIfAbsent(new Shelf(type, size), fresh -> new ArrayList<>())
          .add(new Entry(form, values));
    }
    if (members.size() < MEMBERS_KEPT) {
      members.add(form);
    }
  }

  /** Replaces each value by its result. Null if one is no data, or they take too long. */
  private @Nullable Key keyOf(Form type, List<Value> values) {
    return sampler.test(
        () -> {
          values.replaceAll(sampler::computed);
          return new Key(type, values.stream().map(sampler::fingerprint).toList());
        });
  }
}
