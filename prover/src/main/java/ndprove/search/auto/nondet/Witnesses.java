package ndprove.search.auto.nondet;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ndprove.search.auto.combinator.Combinator;
import ndprove.search.auto.combinator.Combinator.Kind;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;

/** Guesses the intermediate value on the way to a member of a map or a bind. */
record Witnesses(Theory theory, Membership trees, Sequent sequent) {

  /** The values of one type that are taken from the sequent. */
  private static final int MOST_MENTIONED = 10;

  /** The values that one constructor builds from them. */
  private static final int MOST_BUILT = 40;

  /** The most fuel for a closed goal, which computation decides. */
  private static final int MOST_FUEL = 2000;

  /** The most fuel otherwise, where each amount costs a proof attempt. */
  private static final int MOST_FUEL_WITH_VARIABLES = 5;

  /** Values from which the call's function plainly leads to the result. */
  List<Form> leadingTo(Form result, Combinator through, Form call) {
    Local unknown = new Local("x", through.element(call));
    List<Form> found = new ArrayList<>();
    for (Form pattern : leaves(through, call, unknown.form())) {
      solve(pattern, result, unknown, found);
    }
    List<Form> claims = sequent.propositions().stream().filter(trees::isClaim).toList();
    for (Form atom : Forms.parts(theory.normalise(through.image(call, unknown.form())))) {
      for (Form fact : claims) {
        solve(atom, fact.fromEnd(0), unknown, found);
      }
    }
    return found;
  }

  /** A constructor, with the fields that the result shows, and mentioned values for the others. */
  List<Form> built(Form result, Combinator through, Form call) {
    Form type = through.element(call);
    List<Form> found = new ArrayList<>();
    if (theory.logic().isOpaque(type)) {
      return found;
    }
    for (Symbol constructor : Logic.constructorsOf(type)) {
      Telescope fields = theory.fields(constructor, type);
      Form shape = fields.construct(constructor);
      List<Form> patterns = leaves(through, call, shape);
      List<Form> values = List.of(shape);
      for (Local field : fields.variables()) {
        List<Form> shown = new ArrayList<>();
        patterns.forEach(pattern -> solve(pattern, result, field, shown));
        List<Form> options = shown.isEmpty() ? mentioned(field.type()) : shown;
        values =
            values.stream()
                .flatMap(
                    value -> options.stream().map(option -> Forms.substitute(value, field, option)))
                .limit(MOST_BUILT)
                .toList();
      }
      found.addAll(values);
    }
    return found;
  }

  private List<Form> leaves(Combinator through, Form call, Form value) {
    Form image = theory.normalise(through.image(call, value));
    return through.kind() == Kind.MAP
        ? List.of(image)
        : Forms.parts(image).stream()
            .filter(part -> part.head() == trees.leaf())
            .map(leaf -> leaf.fromEnd(0))
            .toList();
  }

  // Where the two differ elsewhere, an equation may still make them equal.
  private static void solve(Form pattern, Form target, Local unknown, List<Form> found) {
    if (pattern.local() == unknown) {
      if (target.isClosed()) {
        found.add(target);
      }
    } else if (pattern.head().equals(target.head()) && pattern.count() == target.count()) {
      for (int at = 0; at < pattern.count(); at++) {
        solve(pattern.argument(at), target.argument(at), unknown, found);
      }
    }
  }

  /** Growing numerals, if the type is that of the naturals. Large ones suit only a closed goal. */
  static List<Form> amounts(Form type, Form goal) {
    Symbol data = type.symbol();
    if (data == null || !Numbers.isNaturals(data)) {
      return List.of();
    }
    int most = Forms.locals(goal).isEmpty() ? MOST_FUEL : MOST_FUEL_WITH_VARIABLES;
    List<Form> amounts = new ArrayList<>();
    // Growing by a third, since too much fuel only costs time.
    for (int amount = 1; amount <= most; amount += 1 + amount / 3) {
      amounts.add(Signature.numeral(data, BigInteger.valueOf(amount)));
    }
    return amounts;
  }

  /** The values of the type that the sequent mentions, and the type's constants. */
  List<Form> mentioned(Form type) {
    Set<Form> found = sequent.parts();
    found.removeIf(part -> part.isUnnamed() || !type.equals(theory.typeOf(part)));
    List<Form> values = new ArrayList<>(found.stream().limit(MOST_MENTIONED).toList());
    values.addAll(Logic.nullaryConstructors(type));
    return values;
  }
}
