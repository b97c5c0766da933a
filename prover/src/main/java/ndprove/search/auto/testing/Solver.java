package ndprove.search.auto.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;

/**
 * Meets the premises that random values almost never do, by computing a variable from the others:
 * {@code x ≡ e} by evaluating e, and {@code x ∈ tree} by picking a leaf.
 */
final class Solver {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** The pattern's variables are read off the source, or off one of its leaves. */
  private record Definition(Form pattern, Form source, boolean isTree) {}

  private final Interpreter interpreter;
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Form> unsolved;
  private long bits;

  Solver(Theory theory, Interpreter interpreter, List<Form> premises) {
    this.interpreter = interpreter;
    this.unsolved = new ArrayList<>(premises);
    Map<Form, Definition> pending = new LinkedHashMap<>();
    Set<Local> defined = new HashSet<>();
    for (Form premise : premises) {
      boolean isTree = theory.logic().isMembership(premise);
      if (isTree || theory.logic().isEquation(premise)) {
        boolean isReversed = !isTree && premise.fromEnd(1).isCall();
        Form pattern = premise.fromEnd(isReversed ? 0 : 1);
        Form source = premise.fromEnd(isReversed ? 1 : 0);
        Set<Local> own = new HashSet<>();
        if (isPattern(pattern, own)
            && !own.isEmpty()
            && Collections.disjoint(own, defined)
            && Collections.disjoint(own, Forms.locals(source))) {
          defined.addAll(own);
          pending.put(premise, new Definition(pattern, source, isTree));
        }
      }
    }
    for (int round = pending.size(); round > 0; round--) {
      pending.forEach(
          (premise, definition) -> {
            if (Collections.disjoint(Forms.locals(definition.source()), defined)
                && unsolved.remove(premise)) {
              definitions.add(definition);
              defined.removeAll(Forms.locals(definition.pattern()));
            }
          });
    }
  }

  private static boolean isPattern(Form form, Set<Local> variables) {
    Local variable = form.local();
    return variable == null
        ? form.isConstructed()
            && form.fields().stream().allMatch(part -> isPattern(part, variables))
        : variables.add(variable);
  }

  /** The premises that are left to be tested. */
  List<Form> unsolved() {
    return unsolved;
  }

  /** Changes the frame so that the solved premises hold. False if that is not possible. */
  boolean solve(Sample.Frame frame, int test) {
    bits = test;
    for (Definition definition : definitions) {
      Sample source = interpreter.evaluate(definition.source(), frame);
      if (!(definition.isTree()
          ? pick(definition.pattern(), source, frame)
          : assign(definition.pattern(), source, frame))) {
        return false;
      }
    }
    return true;
  }

  private boolean pick(Form pattern, Sample tree, Sample.Frame frame) {
    Sample[] fields = datum(tree).fields();
    if (fields.length < 2) {
      return fields.length == 1 && assign(pattern, fields[0], frame);
    }
    bits = (bits + 1) * MIXER;
    int first = bits < 0 ? 1 : 0;
    return pick(pattern, fields[first], frame) || pick(pattern, fields[1 - first], frame);
  }

  private boolean assign(Form pattern, Sample value, Sample.Frame frame) {
    Local variable = pattern.local();
    if (variable != null) {
      frame.locals().put(variable, value);
      return true;
    }
    Sample.Datum datum = datum(value);
    boolean fits = datum.constructor() == pattern.head();
    for (int index = 0; fits && index < datum.fields().length; index++) {
      fits = assign(pattern.fields().get(index), datum.fields()[index], frame);
    }
    return fits;
  }

  private Sample.Datum datum(Sample sample) {
    interpreter.burn();
    if (interpreter.force(sample) instanceof Sample.Datum datum) {
      return datum;
    }
    throw new Untestable();
  }
}
