package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Guesses that a map may be left out if the function that looks at its elements does its work, as
 * in {@code length (filter p (map f xs)) ≡ length (filter (λ x → p (f x)) xs)}.
 */
record Fusions(Theory theory) {
  /** How many calls may stand around the map. */
  private static final int MOST_CALLS = 3;

  /** Such equations about calls in a row that start with this one. None of them is tested. */
  List<Form> in(Form call) {
    List<Form> found = new ArrayList<>();
    Form general = theory.normaliser().atVariables(call);
    descend(call, general, general, MOST_CALLS, found);
    return found;
  }

  /** {@code general} is the call at variables, and the innermost call of {@code whole}. */
  private void descend(Form call, Form general, Form whole, int calls, List<Form> found) {
    for (int at = 0; calls > 0 && at < call.count(); at++) {
      Form inner = call.argument(at);
      Local place = call.isReplaceable(at) ? general.argument(at).local() : null;
      if (place != null && !place.type().isFunctionType() && isRecursiveCall(inner)) {
        Form map = theory.normaliser().atVariables(inner);
        Optional.ofNullable(fused(whole, place, map)).ifPresent(found::add);
        descend(inner, map, Forms.substitute(whole, place, map), calls - 1, found);
      }
    }
  }

  private boolean isRecursiveCall(Form form) {
    return form.isCall()
        && form.isClosed()
        && !form.isUnnamed()
        && theory.calls().isRecursive((Symbol) form.head());
  }

  private @Nullable Form fused(Form context, Local place, Form map) {
    Local change = firstIn(map, each -> isFunction(each) && isFrom(each, each.type().argument(1)));
    Local source = firstIn(map, each -> each.type().equals(place.type()));
    // Two maps stay apart: as one, they would no longer fit a hypothesis about the outer.
    if (change == null || source == null || context.head() == map.head()) {
      return null;
    }
    Local element = new Local("x", change.type().argument(0));
    Local observer = firstIn(context, each -> isFunction(each) && isFrom(each, element.type()));
    if (observer == null) {
      return null;
    }
    Form both = Binders.lambda(element, observer.form().apply(change.form().apply(element.form())));
    return theory
        .logic()
        .equation(
            Forms.substitute(context, place, map),
            Forms.substitute(context, Map.of(place, source.form(), observer, both)));
  }

  private static boolean isFunction(Local variable) {
    return variable.type().isFunctionType() && !Binders.isDependent(variable.type());
  }

  private static boolean isFrom(Local function, Form type) {
    return function.type().argument(0).equals(type);
  }

  private static @Nullable Local firstIn(Form form, Predicate<Local> test) {
    return Forms.locals(form).stream().filter(test).findFirst().orElse(null);
  }
}
