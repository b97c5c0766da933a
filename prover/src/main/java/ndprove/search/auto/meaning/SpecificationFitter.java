package ndprove.search.auto.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.symbolic.Conjunctions;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/** Guesses specifications from what a function gives for small arguments. */
record SpecificationFitter(
    Formulas formulas,
    Conjunctions conjunctions,
    Observations observations,
    Meanings meanings,
    @Nullable Membership trees) {
  /**
   * What seems to hold of a result.
   *
   * @param bounds the claims that a proof may do without
   * @param isExact whether the claims determine the result
   */
  private record Fit(List<Form> claims, List<Form> bounds, boolean isExact) {}

  /**
   * The likeliest first. A function that is not recursive can be unfolded instead, and gets one
   * only if that loses nothing.
   */
  List<Specification> guesses(Symbol function) {
    Theory theory = formulas.theory();
    List<Form> types = observations.inputsOf(function);
    if (!types.stream().allMatch(meanings::isNumeric) || !isOnRepresentations(function)) {
      return List.of();
    }
    Telescope type = theory.telescope(function.type());
    List<Local> parameters = type.variables();
    List<Form> inputs =
        parameters.subList(parameters.size() - types.size(), parameters.size()).stream()
            .filter(each -> !meanings.isMeaning(function))
            .map(each -> meanings.of(each.form(), each.type()))
            .toList();
    Form call = Form.of(function, Local.forms(parameters));
    Local value = new Local("v", observations.resultOf(function));
    boolean isTree = observations.isTree(type.result());
    Table table = new Table(observations.of(function), inputs);
    List<Observations.Call> defined =
        table.calls().stream().filter(each -> each.result() != null).toList();
    if (defined.isEmpty() || (!isTree && !isComputed(defined))) {
      return List.of();
    }
    Form result = isTree ? value.form() : call;
    Function<List<Form>, Fit> fit = dropped -> fit(table, defined, result, value.type(), dropped);
    Fit full = fit.apply(List.of());
    if (!full.isExact() && !theory.calls().isRecursive(function)) {
      return List.of();
    }
    List<Fit> fits = new ArrayList<>(List.of(full));
    full.bounds().forEach(bound -> fits.add(fit.apply(List.of(bound))));
    List<Specification> guesses = new ArrayList<>();
    for (Fit each : fits) {
      List<Form> claims = new ArrayList<>(each.claims());
      if (isTree) {
        claims.add(0, Objects.requireNonNull(trees).claim(value.type(), value.form(), call));
      }
      for (List<Form> premises :
          claims.isEmpty()
              ? List.<List<Form>>of()
              : premises(function, parameters, table, defined)) {
        Form all = conjunctions.all(claims);
        guesses.add(
            new Specification(
                function, parameters, premises, isTree ? conjunctions.some(value, all) : all));
      }
    }
    return guesses;
  }

  private boolean isOnRepresentations(Symbol function) {
    return Forms.plus(observations.inputsOf(function), observations.resultOf(function)).stream()
        .anyMatch(meanings::isRepresentation);
  }

  private static boolean isComputed(List<Observations.Call> calls) {
    return calls.stream().allMatch(each -> !Objects.requireNonNull(each.result()).isCall());
  }

  // Some argument has to get smaller, or else their sum.
  private List<List<Form>> premises(
      Symbol function, List<Local> parameters, Table table, List<Observations.Call> defined) {
    List<Form> domain = conditions(table, defined, table.calls());
    if (!observations.takesFuel(function)) {
      return List.of(domain);
    }
    List<Form> measures = new ArrayList<>(table.inputs());
    if (measures.size() > 1) {
      measures.add(formulas.sum(measures.stream().map(formulas::integer).toList(), false));
    }
    return measures.stream()
        .map(each -> Forms.plus(domain, formulas.atMost(parameters.get(0).form(), each, false)))
        .toList();
  }

  /** Calls, and the terms for the numbers that their arguments stand for. */
  private record Table(List<Observations.Call> calls, List<Form> inputs) {}

  private List<List<BigInteger>> rows(
      Table table, List<Observations.Call> calls, Function<Form, List<Form>> outputs) {
    formulas.theory().spend(Budget.BUILD * calls.size() * (table.inputs().size() + 1));
    List<List<BigInteger>> rows = new ArrayList<>();
    for (Observations.Call call : calls) {
      List<Form> values = new ArrayList<>(Forms.first(table.inputs().size(), call.arguments()));
      values.addAll(call.result() == null ? List.of() : outputs.apply(call.result()));
      List<BigInteger> row =
          values.stream().map(meanings::numberOf).filter(Objects::nonNull).toList();
      if (row.size() == values.size()) {
        rows.add(row);
      }
    }
    return rows;
  }

  private List<Form> conditions(
      Table table, List<Observations.Call> some, List<Observations.Call> all) {
    List<List<BigInteger>> rows = rows(table, some, result -> List.of());
    return rows.isEmpty()
        ? List.of()
        : Comparison.separating(rows, rows(table, all, result -> List.of()), table.inputs().size())
            .stream()
            .map(each -> each.claim(formulas, table.inputs()))
            .toList();
  }

  // A result such as an ordering or a pair gets a clause for each of its constructors.
  private Fit fit(
      Table table, List<Observations.Call> calls, Form result, Form type, List<Form> dropped) {
    Theory theory = formulas.theory();
    if (formulas.isNumber(type) || meanings.isRepresentation(type)) {
      List<Form> outputs = List.of(meanings.of(result, type));
      return numbers(table, rows(table, calls, List::of), outputs, dropped);
    }
    List<Form> clauses = new ArrayList<>();
    List<Form> bounds = new ArrayList<>();
    for (Symbol constructor :
        theory.logic().isRecursive((Symbol) type.head())
            ? List.<Symbol>of()
            : Logic.constructorsOf(type)) {
      Telescope fields = theory.fields(constructor, type);
      List<Observations.Call> own =
          calls.stream()
              .filter(each -> Objects.requireNonNull(each.result()).head() == constructor)
              .toList();
      List<Form> claims = new ArrayList<>(conditions(table, own, calls));
      if (own.isEmpty()) {
        claims.add(formulas.names().use("⊥"));
      } else if (Local.types(fields.variables()).stream().allMatch(meanings::isNumeric)) {
        List<Form> outputs =
            fields.variables().stream().map(each -> meanings.of(each.form(), each.type())).toList();
        Function<Form, Form> closed = claim -> fields.close(claim);
        Fit inner = numbers(table, rows(table, own, Form::fields), outputs, List.of());
        inner.claims().stream()
            .filter(claim -> !dropped.contains(closed.apply(claim)))
            .forEach(claims::add);
        inner.bounds().stream().map(closed).forEach(bounds::add);
      }
      if (!claims.isEmpty()) {
        Form shape = formulas.equation(result, fields.construct(constructor));
        clauses.add(fields.close(Binders.arrow(shape, conjunctions.all(claims))));
      }
    }
    return new Fit(clauses, bounds, false);
  }

  // Next to an equation, as for a quotient, only signs and strict bounds are worth proving.
  private Fit numbers(
      Table table, List<List<BigInteger>> rows, List<Form> outputs, List<Form> dropped) {
    int inputs = table.inputs().size();
    List<Form> columns = Stream.concat(table.inputs().stream(), outputs.stream()).toList();
    if (rows.isEmpty()) {
      return new Fit(List.of(), List.of(), false);
    }
    List<Polynomial> equations = Polynomial.fitting(rows, inputs, columns.size());
    List<Form> bounds = new ArrayList<>();
    boolean isExact = true;
    for (int output = inputs; output < columns.size(); output++) {
      if (!Polynomial.determine(equations, output)) {
        isExact = false;
        Comparison.bounding(rows, output, inputs).stream()
            .filter(each -> !isEvident(each, columns))
            .filter(each -> equations.isEmpty() || each.other() < 0 || each.signs().size() == 1)
            .forEach(each -> bounds.add(each.claim(formulas, columns)));
      }
    }
    bounds.removeAll(dropped);
    Stream<Form> stated = equations.stream().map(each -> each.claim(formulas, columns));
    return new Fit(Stream.concat(stated, bounds.stream()).toList(), bounds, isExact);
  }

  private boolean isEvident(Comparison bound, List<Form> columns) {
    return bound.other() < 0
        && bound.signs().equals(Set.of(0, 1))
        && formulas.isNatural(columns.get(bound.column()));
  }
}
