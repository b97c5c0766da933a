package ndprove.search.auto.recursion;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** The recursions that a search meets, and their measures. */
final class Recursions {
  private final Formulas formulas;
  private final Congruence solver;
  private final Predicate<Recursion> admitted;
  private final Memo<Symbol, Optional<Recursion>> known = new Memo<>(Optional.empty());
  private final Memo<Symbol, Optional<IntegerMeasure>> measures = new Memo<>(Optional.empty());

  /** Calls of functions that are not {@code admitted} count as atoms like any other. */
  Recursions(Formulas formulas, Congruence solver, Predicate<Recursion> admitted) {
    this.admitted = admitted;
    this.formulas = formulas;
    this.solver = solver;
  }

  Formulas formulas() {
    return formulas;
  }

  Congruence solver() {
    return solver;
  }

  boolean isCounted(Symbol function) {
    return find(function) != null;
  }

  private @Nullable Recursion find(Symbol function) {
    return known
        .of(function, () -> Optional.ofNullable(Recursion.of(function, formulas)).filter(admitted))
        .orElse(null);
  }

  /** Whether the form is a whole call of such a function. */
  boolean isCall(Form form) {
    Recursion recursion = form.isCall() ? find((Symbol) form.head()) : null;
    return recursion != null && form.count() == recursion.parameters().size();
  }

  Recursion of(Form call) {
    return Objects.requireNonNull(find((Symbol) call.head()));
  }

  Form counterOf(Form call) {
    return call.argument(of(call).counter());
  }

  @Nullable IntegerMeasure measureOf(Form call) {
    return measures
        .of(
            (Symbol) call.head(),
            () -> Optional.ofNullable(IntegerMeasure.of(of(call), formulas, solver)))
        .orElse(null);
  }

  /** The calls in the claims, each once, and outer ones first. */
  List<Form> callsIn(List<Form> claims) {
    Set<Form> calls = new LinkedHashSet<>();
    for (Form claim : claims) {
      boolean isMembership = formulas.theory().logic().isMembership(claim);
      List<Form> parts = Forms.parts(isMembership ? claim.fromEnd(0) : claim);
      formulas.theory().spend(parts.size());
      parts.stream().filter(this::isCall).forEach(calls::add);
    }
    return List.copyOf(calls);
  }
}
