package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ndprove.elab.core.Origin;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Reduction;
import ndprove.kernel.Value;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Reads Agda's built-in numbers as the terms of the module {@code standard.linear}. */
final class BuiltinTerms {
  static final String MODULE = "standard.linear";
  private static final String NUMBERS = "Agda.Builtin.Nat";

  // Enough to see through abbreviations and calls on constructors, and an end to a long
  // computation.
  private static final int MOST_UNFOLDINGS = 200;

  /** A term as it is written in a proof, and what it comes to. */
  record Read(Expression syntax, Sum sum) {}

  /** An atom that is {@code minuend ∸ subtrahend}. */
  record CutOff(Read atom, Read minuend, Read subtrahend) {}

  private final Map<Form, Value> atoms = new LinkedHashMap<>();
  private final List<CutOff> differences = new ArrayList<>();

  Map<Form, Value> atoms() {
    return atoms;
  }

  List<CutOff> differences() {
    return differences;
  }

  static Expression use(String name, Expression... arguments) {
    return Trees.call(Trees.name(MODULE + "." + name), arguments);
  }

  /** Whether the value is this definition of the built-in module, with so many arguments. */
  static boolean is(String name, Value value, int arguments) {
    return is(NUMBERS, name, value, arguments);
  }

  static boolean is(String module, String name, Value value, int arguments) {
    return value instanceof Global call
        && call.argumentCount() == arguments
        && call.constant().name().equals(name)
        && Origin.of(call.constant()).module().equals(module);
  }

  static Read number(BigInteger number) {
    return new Read(use("num", Trees.number(number)), Sum.of(number));
  }

  static Read plus(Read first, Read second) {
    return new Read(use("plus", first.syntax(), second.syntax()), first.sum().plus(second.sum()));
  }

  static Read successor(Read term) {
    return plus(number(BigInteger.ONE), term);
  }

  private static Read times(BigInteger factor, Read term) {
    return new Read(
        use("times-left", Trees.number(factor), term.syntax()), term.sum().times(factor));
  }

  Read read(Value value) {
    Value current = Evaluator.force(value);
    for (int step = 0; step < MOST_UNFOLDINGS; step++) {
      Read operation = readOperation(current);
      if (operation != null) {
        return operation;
      }
      Value next = current instanceof Global call ? Reduction.unfoldOnce(call) : null;
      if (next == null) {
        break;
      }
      current = Evaluator.force(next);
    }
    return atom(value);
  }

  private @Nullable Read readOperation(Value value) {
    if (value instanceof Value.Natural numeral) {
      return number(numeral.number());
    }
    if (!(value instanceof Global call)) {
      return null;
    }
    if (is("zero", call, 0)) {
      return number(BigInteger.ZERO);
    }
    if (is("suc", call, 1)) {
      return successor(read(call.argument(0)));
    }
    if (is("_+_", call, 2)) {
      return plus(read(call.argument(0)), read(call.argument(1)));
    }
    if (is("_-_", call, 2)) {
      CutOff difference = new CutOff(atom(call), read(call.argument(0)), read(call.argument(1)));
      differences.addAll(differences.contains(difference) ? List.of() : List.of(difference));
      return difference.atom();
    }
    return is("_*_", call, 2) ? readProduct(call.argument(0), call.argument(1)) : null;
  }

  private @Nullable Read readProduct(Value left, Value right) {
    BigInteger first = Naturals.numberOf(Evaluator.whnf(left));
    if (first != null) {
      return times(first, read(right));
    }
    BigInteger second = Naturals.numberOf(Evaluator.whnf(right));
    if (second == null) {
      return null;
    }
    Read term = read(left);
    return new Read(
        use("times-right", term.syntax(), Trees.number(second)), term.sum().times(second));
  }

  private Read atom(Value value) {
    for (Map.Entry<Form, Value> known : atoms.entrySet()) {
      if (Conversion.equal(known.getValue(), value)) {
        return atom(known.getKey());
      }
    }
    Form fresh = new Local("atom", Form.SET).form();
    atoms.put(fresh, value);
    return atom(fresh);
  }

  private Read atom(Form atom) {
    int index = List.copyOf(atoms.keySet()).indexOf(atom);
    return new Read(use("atom", Trees.number(BigInteger.valueOf(index))), Sum.of(atom));
  }

  /** The term for the positive parts of a sum. */
  Read positive(Sum sum) {
    Read term = number(sum.constant().max(BigInteger.ZERO));
    for (Map.Entry<Form, BigInteger> part : sum.atoms().entrySet()) {
      if (part.getValue().signum() > 0) {
        term = plus(term, times(part.getValue(), atom(part.getKey())));
      }
    }
    return term;
  }
}
