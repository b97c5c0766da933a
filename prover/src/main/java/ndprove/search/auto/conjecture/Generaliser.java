package ndprove.search.auto.conjecture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/** Makes a conjecture as general as the tests allow, since induction is easier on such a one. */
record Generaliser(Theory theory, ConjectureTester tester) {

  /** If no selection of this many premises will do, all of them are kept. */
  private static final int LARGEST_SUBSET = 3;

  /** A variable that occurs more often is left whole, since every subset of them is tested. */
  private static final int MOST_OCCURRENCES = 6;

  ConjectureTester.Verdict test(Conjecture conjecture) {
    return tester.test(conjecture.propositions(), conjecture.conclusion());
  }

  private boolean isLikely(Conjecture conjecture) {
    return test(conjecture) == ConjectureTester.Verdict.LIKELY;
  }

  /** With no more premises than it needs. */
  Conjecture trim(Conjecture conjecture) {
    return conjecture.withPremises(
        fewest(conjecture.premises(), some -> isLikely(conjecture.withPremises(some))));
  }

  /** A smallest selection that passes the test, or all the facts. */
  static List<Fact> fewest(List<Fact> facts, Predicate<List<Fact>> test) {
    for (int size = 0; size < facts.size() && size <= LARGEST_SUBSET; size++) {
      List<Fact> found = select(facts, 0, size, List.of(), test);
      if (found != null) {
        return found;
      }
    }
    return facts;
  }

  private static @Nullable List<Fact> select(
      List<Fact> facts, int from, int size, List<Fact> chosen, Predicate<List<Fact>> test) {
    if (chosen.size() == size) {
      return test.test(chosen) ? chosen : null;
    }
    for (int index = from; index < facts.size(); index++) {
      List<Fact> found = select(facts, index + 1, size, Forms.plus(chosen, facts.get(index)), test);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * With variables in the place of compound parts, the largest first. Those that link a premise to
   * the conclusion go before the others, or a premise could be generalised away before it is
   * missed.
   */
  Conjecture abstractParts(Conjecture start) {
    Conjecture current = start;
    Set<Form> tried = new HashSet<>();
    while (true) {
      List<Form> parts = current.parts();
      Form part =
          parts.stream()
              .filter(candidate -> candidate.local() == null && !tried.contains(candidate))
              .max(Comparator.comparing(current::shares).thenComparing(Form::size))
              .orElse(null);
      if (part == null) {
        return current;
      }
      tried.add(part);
      Form type =
          !part.isLambda()
              ? theory.typeOf(part)
              : current.conclusion().contains(part) ? typeAsArgument(part, parts) : null;
      // Tests make up only tame functions, so they would not miss one that just the premises take.
      boolean isStep =
          type != null
              && type.isFunctionType()
              && !current.conclusion().contains(part)
              && Collections.frequency(parts, part) == 1;
      if (type != null && !isStep && !isSideOfCondition(part, current)) {
        Local variable = new Local("_", type);
        Conjecture general =
            current.generalise(variable, part, form -> Forms.replace(form, part, variable.form()));
        ConjectureTester.Verdict verdict = test(general);
        boolean isRepeated = part.isCall() && Collections.frequency(parts, part) > 1;
        if (verdict == ConjectureTester.Verdict.LIKELY
            || (verdict == ConjectureTester.Verdict.UNTESTABLE && isRepeated)) {
          current = general;
        }
      }
    }
  }

  // Only a recursive function is the better for taking any function in the place of a λ.
  private @Nullable Form typeAsArgument(Form function, List<Form> parts) {
    for (Form call : parts) {
      int at =
          call.isCall() && theory.calls().isRecursive((Symbol) call.head())
              ? call.arguments().indexOf(function)
              : -1;
      if (at >= 0) {
        return theory.normaliser().parameterType(call, at);
      }
    }
    return null;
  }

  // A variable for the test in a premise such as x < y ≡ tt would only throw the premise away.
  private boolean isSideOfCondition(Form part, Conjecture conjecture) {
    for (Form premise : conjecture.propositions()) {
      if (theory.isEquation(premise)
          && Logic.right(premise).isConstructed()
          && (part.equals(Logic.left(premise)) || part.equals(Logic.right(premise)))) {
        return true;
      }
    }
    return false;
  }

  /** See {@link Detachment}. */
  Conjecture detach(Conjecture start) {
    List<Form> claims = Forms.plus(start.propositions(), start.conclusion());
    Strengthening.Guess guess =
        new Detachment(theory, tester).of(new Strengthening.Guess(claims, start.values()));
    List<Fact> premises = new ArrayList<>();
    for (Fact premise : start.premises()) {
      premises.add(new Fact(guess.claims().get(premises.size()), premise.proof()));
    }
    return new Conjecture(premises, guess.conclusion(), guess.values(), start.justify());
  }

  /** With a second variable for some occurrences of one, as x + suc y is for x + suc x. */
  Conjecture separateVariables(Conjecture start) {
    Conjecture current = start;
    for (Local variable : Forms.locals(start.conclusion())) {
      int count = Collections.frequency(current.parts(), variable.form());
      Conjecture apart =
          count < 2 || !Loops.isRecursive(variable.type(), theory)
              ? current
              : apartWhereFixed(current, variable);
      if (apart != current) {
        current = apart;
        continue;
      }
      // Of two occurrences, one would be left without a partner.
      if (count < 3 || count > MOST_OCCURRENCES || variable.type().isFunctionType()) {
        continue;
      }
      for (int chosen = 2; chosen < 1 << count; chosen += 2) {
        Local twin = new Local(variable.name(), variable.type());
        int[] remaining = {chosen};
        Conjecture general =
            current.generalise(
                twin, variable.form(), form -> rename(form, variable, twin, remaining));
        if (isLikely(general)) {
          current = general;
          break;
        }
      }
    }
    return current;
  }

  // A λ, or an argument that is only passed on, stays as it is while a function recurses on the
  // variable, so it needs one of its own.
  private Conjecture apartWhereFixed(Conjecture start, Local variable) {
    Local twin = new Local(variable.name(), variable.type());
    Conjecture general =
        start.generalise(twin, variable.form(), form -> renameWhereFixed(form, variable, twin));
    List<Form> parts = general.parts();
    return parts.contains(twin.form()) && parts.contains(variable.form()) && isLikely(general)
        ? general
        : start;
  }

  private Form renameWhereFixed(Form form, Local variable, Local twin) {
    if (form.isLambda()) {
      return Forms.substitute(form, variable, twin.form());
    }
    Form result = form;
    for (int at = 0; at < form.count(); at++) {
      Form argument = form.argument(at);
      result =
          result.with(
              at,
              isPassedOn(form, at, variable)
                  ? Forms.substitute(argument, variable, twin.form())
                  : renameWhereFixed(argument, variable, twin));
    }
    return result;
  }

  private boolean isPassedOn(Form call, int position, Local variable) {
    int driver = call.isCall() ? call.arguments().indexOf(variable.form()) : -1;
    return driver >= 0
        && call.argument(position).isCall()
        && theory.calls().varies((Symbol) call.head(), driver)
        && !theory.calls().varies((Symbol) call.head(), position)
        && !theory.calls().inspects((Symbol) call.head(), position);
  }

  // Each occurrence takes the lowest of the remaining bits, and is renamed if that is set.
  private static Form rename(Form form, Local variable, Local twin, int[] remaining) {
    if (form.local() == variable) {
      boolean isChosen = remaining[0] % 2 == 1;
      remaining[0] /= 2;
      return isChosen ? twin.form() : form;
    }
    Form result = form;
    for (int at = 0; at < form.count(); at++) {
      if (form.isReplaceable(at) && form.argument(at).contains(variable.form())) {
        result = result.with(at, rename(form.argument(at), variable, twin, remaining));
      }
    }
    return result;
  }
}
