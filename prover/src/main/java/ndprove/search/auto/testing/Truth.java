package ndprove.search.auto.testing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/** Decides a proposition about sample values, inductive predicates included. */
final class Truth {
  private static final int DEEPEST = 60;
  private static final int[] AMOUNTS = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 48};

  private final Theory theory;
  private final Interpreter interpreter;
  private final Map<Symbol, Telescope> constructors = new HashMap<>();

  Truth(Theory theory, Interpreter interpreter) {
    this.theory = theory;
    this.interpreter = interpreter;
  }

  /** Throws {@link Untestable} where it would have to try infinitely many values. */
  boolean holds(Form proposition, Sample.Frame frame) {
    return holds(interpreter.evaluate(proposition, frame), 0);
  }

  private boolean holds(Sample claim, int depth) {
    if (claim instanceof Sample.Closure closure && !Binders.isDependent(closure.binding())) {
      Form implication = closure.binding();
      return !holds(implication.argument(0), closure.frame())
          || holds(implication.argument(1), closure.frame().extend(Sample.ERASED));
    }
    if (!(claim instanceof Sample.Partial type && type.symbol().isData()) || depth > DEEPEST) {
      throw new Untestable();
    }
    Sample[] arguments = type.arguments();
    if (type.symbol() == theory.logic().equality()) {
      return isEqual(arguments[arguments.length - 2], arguments[arguments.length - 1]);
    }
    Sample.Closure family = familyOf(type);
    if (family != null) {
      return exists(family, arguments[arguments.length - 2], depth);
    }
    for (Symbol constructor : type.symbol().constructors()) {
      if (builds(constructor, arguments, depth)) {
        return true;
      }
    }
    return false;
  }

  /** The predicate of an existential claim about members of trees, or null. */
  private Sample.@Nullable Closure familyOf(Sample.Partial type) {
    Sample[] arguments = type.arguments();
    return Logic.isExistential(type.symbol())
            && arguments.length == type.symbol().parameters()
            && interpreter.force(arguments[arguments.length - 1]) instanceof Sample.Closure family
            && Binders.isDependent(family.binding())
            && Forms.symbols(family.binding()).stream()
                .anyMatch(each -> theory.logic().membership(each) != null)
        ? family
        : null;
  }

  // The witness is a member of a tree, or an amount of fuel, of which samples never need much.
  private boolean exists(Sample.Closure family, Sample domain, int depth) {
    Form body = family.binding().fromEnd(0);
    if (theory.logic().isMembership(body)
        && body.fromEnd(1).equals(Form.of(new Head.Bound(0)))
        && !Binders.isDependent(Form.of(family.binding().head(), body.fromEnd(0)))) {
      return hasLeaf(interpreter.evaluate(body.fromEnd(0), family.frame().extend(Sample.ERASED)));
    }
    if (!(interpreter.force(domain) instanceof Sample.Partial type
        && Numbers.isNaturals(type.symbol()))) {
      throw new Untestable();
    }
    for (int amount : AMOUNTS) {
      Form numeral = Signature.numeral(type.symbol(), BigInteger.valueOf(amount));
      Sample.Frame frame = family.frame().extend(interpreter.evaluate(numeral, family.frame()));
      if (holds(interpreter.evaluate(body, frame), depth + 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasLeaf(Sample tree) {
    interpreter.burn();
    if (!(interpreter.force(tree) instanceof Sample.Datum datum)) {
      throw new Untestable();
    }
    return datum.fields().length == 1 || Arrays.stream(datum.fields()).anyMatch(this::hasLeaf);
  }

  private boolean isEqual(Sample first, Sample second) {
    return interpreter.fingerprint(first) == interpreter.fingerprint(second);
  }

  private boolean builds(Symbol constructor, Sample[] arguments, int depth) {
    interpreter.burn();
    Telescope shape =
        constructors.computeIfAbsent(
            constructor, symbol -> Telescope.of(symbol.type(), theory.normaliser()));
    Map<Local, Sample> values = new HashMap<>();
    for (int index = 0; index < arguments.length; index++) {
      if (!matches(shape.result().argument(index), arguments[index], values)) {
        return false;
      }
    }
    for (Local field : shape.variables()) {
      if (values.putIfAbsent(field, Sample.ERASED) == null
          && !holds(interpreter.evaluate(field.type(), Sample.Frame.of(values)), depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean matches(Form pattern, Sample sample, Map<Local, Sample> values) {
    Local variable = pattern.local();
    if (variable != null && values.putIfAbsent(variable, sample) == null) {
      return true;
    }
    if (!pattern.isConstructed()) {
      return isEqual(interpreter.evaluate(pattern, Sample.Frame.of(values)), sample);
    }
    if (!(interpreter.force(sample) instanceof Sample.Datum datum)) {
      throw new Untestable();
    }
    boolean fits = datum.constructor() == pattern.head();
    for (int index = 0; fits && index < datum.fields().length; index++) {
      fits = matches(pattern.fields().get(index), datum.fields()[index], values);
    }
    return fits;
  }
}
