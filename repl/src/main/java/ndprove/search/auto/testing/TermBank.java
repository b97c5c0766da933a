package ndprove.search.auto.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/** The small terms over some variables and operations, in classes that tests cannot tell apart. */
public final class TermBank {
  /** A function or constructor with its type arguments, and the types of what it still takes. */
  public record Operation(Form head, List<Form> operands, Form result) {}

  private static final int TESTS = 14;
  private static final int MOST_TERMS = 4000;
  private static final int MEMBERS_KEPT = 6;

  private record Key(Form type, long fingerprint) {}

  private record Entry(Form form, List<Sample> values) {}

  private record Shelf(Form type, int size) {}

  private final Theory theory;
  private final Interpreter interpreter;
  private final List<Operation> operations;
  private final List<Sample.Frame> frames;
  private final Map<Key, List<Form>> classes = new HashMap<>();
  private final Map<Shelf, List<Entry>> shelves = new HashMap<>();
  private int builtSize = 1;
  private int terms;

  public TermBank(Theory theory, Tester tester, List<Local> variables, List<Operation> operations) {
    this.theory = theory;
    this.interpreter = tester.interpreter();
    this.operations = operations;
    Set<Local> all = new LinkedHashSet<>(variables);
    operations.forEach(operation -> Forms.addLocals(operation.head(), all));
    this.frames = tester.frames(all, TESTS);
    for (Local variable : variables) {
      add(variable.form(), theory.normalise(variable.type()), 1, evaluate(variable.form()));
    }
    for (Operation operation : operations) {
      if (operation.operands().isEmpty()) {
        add(operation.head(), operation.result(), 1, evaluate(operation.head()));
      }
    }
  }

  /** The terms up to a size that behave like this one, smallest first. */
  public List<Form> equivalents(Form form, Form type, int size) {
    while (builtSize < size) {
      builtSize++;
      for (Operation operation : operations) {
        if (!operation.operands().isEmpty()) {
          combine(operation, new ArrayList<>(), builtSize - 1);
        }
      }
    }
    Key key = keyOf(type, evaluate(form));
    return key == null ? List.of() : classes.getOrDefault(key, List.of());
  }

  private List<Sample> evaluate(Form form) {
    return frames.stream().<Sample>map(frame -> new Sample.Delayed(form, frame)).toList();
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
    if (form.isCall() && theory.normaliser().run(form).result() != null) {
      return;
    }
    terms++;
    List<Sample> values = new ArrayList<>();
    for (int test = 0; test < TESTS; test++) {
      Map<Local, Sample> locals = frames.get(test).locals();
      Sample[] slots = new Sample[operands.size()];
      Form call = operation.head();
      for (int index = 0; index < slots.length; index++) {
        slots[index] = operands.get(index).values().get(test);
        call = call.apply(Form.of(new Head.Bound(slots.length - 1 - index)));
      }
      values.add(new Sample.Delayed(call, new Sample.Frame(slots, slots.length, null, locals)));
    }
    add(form, operation.result(), builtSize, values);
  }

  private void add(Form form, Form type, int size, List<Sample> values) {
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

  private @Nullable Key keyOf(Form type, List<Sample> values) {
    long code = 0;
    try {
      for (Sample value : values) {
        code = Long.rotateLeft(code, 7) * 31 + interpreter.fingerprint(value);
      }
      return new Key(type, code);
    } catch (Untestable tooLarge) {
      return null;
    } finally {
      interpreter.refuel();
    }
  }
}
