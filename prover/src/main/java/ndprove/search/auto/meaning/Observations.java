package ndprove.search.auto.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.kernel.Visibility;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.symbolic.SmallValues;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/** What functions give for the smallest values of their parameters. */
final class Observations {
  /**
   * One call.
   *
   * @param arguments without the fuel
   * @param result null if the call is a tree without a value
   */
  record Call(List<Form> arguments, @Nullable Form result) {}

  /** The calls of one function, shared evenly among its parameters. */
  private static final int MOST_CALLS = 200;

  /** More than any recursion on such values needs, if it ends. */
  private static final int FUEL = 24;

  private final Theory theory;
  private final NumberNames names;
  private final SmallValues values;
  private final @Nullable Membership trees;
  private final Map<Symbol, List<Call>> calls = new HashMap<>();

  Observations(Formulas formulas, @Nullable Membership trees) {
    this.theory = formulas.theory();
    this.names = formulas.names();
    this.values = new SmallValues(formulas);
    this.trees = trees;
  }

  boolean isTree(Form type) {
    return trees != null && type.head() == trees.leaf().dataType();
  }

  /** The type of the function's results, or of the values in its trees. */
  Form resultOf(Symbol function) {
    Form type = theory.telescope(function.type()).result();
    return isTree(type) ? type.argument(0) : type;
  }

  /** Whether it can be run: it is first order and monomorphic, and takes something. */
  boolean isObservable(Symbol function) {
    if (!function.isFunction() || !function.isNamed() || function.supplied() > 0) {
      return false;
    }
    Telescope type = theory.telescope(function.type());
    return !type.variables().isEmpty()
        && type.visibilities().stream().noneMatch(Visibility::isHidden)
        && Forms.plus(Local.types(type.variables()), resultOf(function)).stream()
            .allMatch(each -> isData(each) && !isTree(each));
  }

  private boolean isData(Form type) {
    return Logic.isPlainData(type) && !type.hasLocals() && !theory.logic().isProposition(type);
  }

  /** Whether its first parameter is a natural without which it has no value. */
  boolean takesFuel(Symbol function) {
    Telescope type = theory.telescope(function.type());
    List<Form> parameters = Local.forms(type.variables());
    if (!isTree(type.result()) || !names.is("ℕ", type.variables().get(0).type(), 0)) {
      return false;
    }
    Form empty =
        theory.normalise(Form.of(function, parameters).with(0, names.natural(BigInteger.ZERO)));
    return empty.isConstructed() && empty.fields().isEmpty();
  }

  /** The types of its parameters other than the fuel. */
  List<Form> inputsOf(Symbol function) {
    List<Form> types = Local.types(theory.telescope(function.type()).variables());
    return types.subList(takesFuel(function) ? 1 : 0, types.size());
  }

  List<Call> of(Symbol function) {
    List<Call> known = calls.get(function);
    if (known == null) {
      known = run(function);
      calls.put(function, known);
    }
    return known;
  }

  private List<Call> run(Symbol function) {
    List<Form> types = inputsOf(function);
    int each = Math.max(2, (int) Math.pow(MOST_CALLS, 1.0 / Math.max(1, types.size())));
    Form head =
        takesFuel(function)
            ? Form.of(function, names.natural(BigInteger.valueOf(FUEL)))
            : Form.of(function);
    List<Call> found = new ArrayList<>();
    for (List<Form> arguments :
        values.tuples(types.stream().map(type -> Forms.first(each, valuesOf(type))).toList())) {
      found.add(new Call(arguments, valueIn(theory.normalise(head.apply(arguments)))));
    }
    return found;
  }

  private @Nullable Form valueIn(Form result) {
    if (trees == null || result.symbol() == null || !result.isConstructed()) {
      return result;
    } else if (((Symbol) result.head()).dataType() != trees.leaf().dataType()) {
      return result;
    }
    return result.head() == trees.leaf()
        ? result.fromEnd(0)
        : Alternatives.first(result.fields(), this::valueIn);
  }

  List<Form> valuesOf(Form type) {
    return values.of(type);
  }
}
