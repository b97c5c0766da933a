package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.elab.core.Origin;
import ndprove.kernel.Visibility;
import ndprove.search.auto.conjecture.Strengthening;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Normaliser;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import ndprove.search.auto.write.Predicates;
import org.jspecify.annotations.Nullable;

/**
 * Proves a statement that has pattern λs in it, which no lemma above it can mention. The search is
 * for the same statement about named copies. A lemma then carries that over to any functions that
 * have the same clauses, and the proof leaves those functions to inference.
 */
public final class PatternLambdas {
  /**
   * @param variable stands for the λ in the lemmas
   * @param clauses the hypotheses that the variable has each of the λ's clauses
   * @param agreement that it follows from them that the variable and the copy agree everywhere
   */
  private record Copy(
      Form lambda, Local variable, Form named, List<Local> clauses, Form agreement) {}

  private final Prover prover;
  private final Theory theory;
  private final Predicates predicates;

  public PatternLambdas(Prover prover, Predicates predicates) {
    this.prover = prover;
    this.theory = prover.theory();
    this.predicates = predicates;
  }

  /**
   * What the search makes of the statement, with copies in the place of its λs where that works.
   */
  public @Nullable Lemma prove(Form type, Function<Form, @Nullable Lemma> search) {
    Statement statement = theory.statement(type);
    List<Copy> copies = new ArrayList<>();
    List<Form> claims = Strengthening.Guess.of(statement).claims();
    for (Form part : new LinkedHashSet<>(Forms.parts(claims))) {
      Copy copy = isPatternLambda(part) ? copyOf(part) : null;
      if (copy != null) {
        copies.add(copy);
        claims =
            claims.stream().map(each -> Forms.replace(each, part, copy.variable().form())).toList();
      }
    }
    List<Chain> chains = claims.stream().map(claim -> toCopies(claim, copies)).toList();
    List<Form> copied = chains.stream().map(Chain::result).toList();
    if (copies.isEmpty() || copied.stream().anyMatch(claim -> hasOriginal(claim, copies))) {
      return search.apply(type);
    }
    Strengthening.Guess named = new Strengthening.Guess(copied, Map.of());
    Lemmas.Closure closure = theory.lemmas().close(named.premises(), named.conclusion());
    Lemma lemma = search.apply(closure.type());
    if (lemma == null) {
      return null;
    }
    Form use = Form.of(lemma.symbol(), Local.forms(closure.variables()));
    return atLambdas(statement, copies, claims, chains, use);
  }

  private static boolean isPatternLambda(Form form) {
    return form.head() instanceof Symbol function
        && function.isFunction()
        && !function.isNamed()
        && Origin.of(function.declared()).role() == Origin.Role.PATTERN_LAMBDA
        && form.count() == Origin.of(function.declared()).contextSize();
  }

  private static boolean hasOriginal(Form claim, List<Copy> copies) {
    return claim.isUnnamed()
        || copies.stream().anyMatch(copy -> claim.contains(copy.variable().form()));
  }

  private @Nullable Copy copyOf(Form lambda) {
    Form type = theory.typeOf(lambda);
    if (type == null || type.isUnnamed() || theory.logic().equality() == null) {
      return null;
    }
    Telescope shape = theory.telescope(type);
    List<Predicates.Equation> clauses = new ArrayList<>();
    if (!addClauses(lambda, Local.forms(shape.variables()), clauses)) {
      return null;
    }
    Set<Local> captured = Forms.locals(type);
    clauses.forEach(clause -> Forms.addLocals(clause.value(), captured));
    captured.retainAll(Forms.locals(lambda));
    theory.lemmas().fixed().forEach(captured::remove);
    List<Form> arguments = Local.forms(List.copyOf(captured));
    List<Predicates.Equation> equations =
        clauses.stream()
            .map(
                clause ->
                    new Predicates.Equation(
                        Stream.concat(arguments.stream(), clause.patterns().stream()).toList(),
                        clause.value()))
            .toList();
    Form function =
        predicates.define(predicates.owner() + "-cases", forAll(captured, type), self -> equations);
    return function == null ? null : copy(lambda, shape, function.apply(arguments), clauses);
  }

  /** Splits the patterns as the λ does, and tells whether each of its clauses can be written. */
  private boolean addClauses(Form lambda, List<Form> patterns, List<Predicates.Equation> clauses) {
    Normaliser.Progress progress = theory.normaliser().run(lambda.apply(patterns));
    if (progress.result() != null) {
      clauses.add(new Predicates.Equation(patterns, progress.result()));
      return !progress.result().isUnnamed();
    }
    Local variable = progress.obstacle() == null ? null : progress.obstacle().local();
    if (variable == null || !Logic.isPlainData(variable.type())) {
      return false;
    }
    for (Symbol constructor : Logic.constructorsOf(variable.type())) {
      Form built = theory.fields(constructor, variable.type()).construct(constructor);
      List<Form> split =
          patterns.stream().map(each -> Forms.substitute(each, variable, built)).toList();
      if (!addClauses(lambda, split, clauses)) {
        return false;
      }
    }
    return true;
  }

  private Copy copy(Form lambda, Telescope shape, Form named, List<Predicates.Equation> clauses) {
    Local variable = new Local("f", shape.close(shape.result()));
    Function<List<Form>, Form> agreesAt =
        values ->
            Objects.requireNonNull(
                theory.logic().equation(variable.form().apply(values), named.apply(values)));
    Form claim = agreesAt.apply(Local.forms(shape.variables()));
    List<Local> parameters = new ArrayList<>(theory.lemmas().close(List.of(), claim).variables());
    parameters.removeAll(shape.variables());
    List<Local> hypotheses = new ArrayList<>();
    for (Predicates.Equation clause : clauses) {
      hypotheses.add(
          new Local("h", forAll(fieldsOf(clause, lambda), agreesAt.apply(clause.patterns()))));
    }
    parameters.addAll(hypotheses);
    List<Form> given = Local.forms(parameters);
    List<Lemma.Branch> branches = new ArrayList<>();
    for (Predicates.Equation clause : clauses) {
      branches.add(
          new Lemma.Branch(
              Stream.concat(given.stream(), clause.patterns().stream()).toList(),
              hypotheses.get(branches.size()).form().apply(Local.forms(fieldsOf(clause, lambda)))));
    }
    parameters.addAll(shape.variables());
    Form agreement = Form.of(state(parameters, claim, branches).symbol(), given);
    return new Copy(lambda, variable, named, hypotheses, agreement);
  }

  private static List<Local> fieldsOf(Predicates.Equation clause, Form lambda) {
    Set<Local> fields = new LinkedHashSet<>();
    clause.patterns().forEach(pattern -> Forms.addLocals(pattern, fields));
    fields.removeAll(Forms.locals(lambda));
    return List.copyOf(fields);
  }

  private static Form forAll(Collection<Local> variables, Form type) {
    return explicit(List.copyOf(variables), type).close(type);
  }

  private static Telescope explicit(List<Local> variables, Form result) {
    return new Telescope(
        variables, Collections.nCopies(variables.size(), Visibility.EXPLICIT), result);
  }

  private Lemma state(List<Local> parameters, Form claim, List<Lemma.Branch> branches) {
    return state(Statement.of(explicit(parameters, claim), theory.logic()), branches);
  }

  private Lemma state(Statement statement, List<Lemma.Branch> branches) {
    Symbol symbol = theory.signature().lemma(statement.telescope().close(statement.conclusion()));
    Lemma lemma = new Lemma(symbol, statement, branches);
    theory.lemmas().add(lemma);
    return lemma;
  }

  /** Rewrites each call that takes one of the variables into the call that takes its copy. */
  private Chain toCopies(Form claim, List<Copy> copies) {
    Chain chain = Chain.of(theory.normalise(claim));
    for (Copy copy : copies) {
      for (Fact step = congruence(chain.result(), copy);
          step != null;
          step = congruence(chain.result(), copy)) {
        chain = chain.rewrite(step, theory.normaliser());
      }
    }
    return chain;
  }

  // By the lemma that the function does the same with any two functions that agree everywhere.
  private @Nullable Fact congruence(Form claim, Copy copy) {
    Form variable = copy.variable().form();
    Form call =
        Forms.parts(claim).stream()
            .filter(
                part -> part.isCall() && !part.isUnnamed() && part.arguments().contains(variable))
            .findFirst()
            .orElse(null);
    if (call == null) {
      return null;
    }
    int position = call.arguments().indexOf(variable);
    // A function that hands its argument on, as a loop does to a bind, needs the same of those.
    for (Symbol used : theory.calls().usedBy((Symbol) call.head())) {
      if (used != call.head()
          && used.isFunction()
          && used.isNamed()
          && theory.calls().isRecursive(used)) {
        Form general = Form.of(used, Local.forms(theory.telescope(used.type()).variables()));
        IntStream.range(0, general.count()).forEach(at -> congruenceOf(general, at));
      }
    }
    Law law = congruenceOf(theory.normaliser().atVariables(call), position);
    Form wanted =
        Objects.requireNonNull(theory.logic().equation(call, call.with(position, copy.named())));
    Match match =
        law == null ? null : law.newMatch().extended(law.statement().conclusion(), wanted);
    return law == null || match == null
        ? null
        : law.instance(
            match.bind(law.statement().premises().get(0), copy.agreement()), theory.normaliser());
  }

  private @Nullable Law congruenceOf(Form call, int position) {
    Local first = call.argument(position).local();
    if (first == null || !first.type().isFunctionType() || !call.isReplaceable(position)) {
      return null;
    }
    Form second = new Local("g", first.type()).form();
    Telescope shape = theory.telescope(first.type());
    List<Form> values = Local.forms(shape.variables());
    Form agreement = theory.logic().equation(first.form().apply(values), second.apply(values));
    Form equation = theory.logic().equation(call, call.with(position, second));
    return agreement == null || equation == null
        ? null
        : prover.aside(
            theory.lemmas().close(List.of(forAll(shape.variables(), agreement)), equation));
  }

  /** The statement itself, from the use of its copy that lacks only the premises. */
  private Lemma atLambdas(
      Statement statement, List<Copy> copies, List<Form> claims, List<Chain> chains, Form use) {
    List<Local> parameters = new ArrayList<>(statement.variables());
    List<Form> arguments = Local.forms(parameters);
    for (Copy copy : copies) {
      parameters.add(copy.variable());
      arguments.add(Inference.of(Inference.Kind.FORCED));
      for (Local clause : copy.clauses()) {
        parameters.add(clause);
        arguments.add(
            Binders.lambdas(theory.telescope(clause.type()).variables(), Inference.REFLEXIVITY));
      }
    }
    Form proof = use;
    int last = claims.size() - 1;
    for (int at = 0; at < last; at++) {
      Local premise = new Local("h", claims.get(at));
      parameters.add(premise);
      arguments.add(statement.premises().get(at).form());
      proof = proof.apply(chains.get(at).forward(premise.form()).proof());
    }
    Lemma.Branch branch =
        new Lemma.Branch(Local.forms(parameters), chains.get(last).backward(proof));
    Lemma general = state(parameters, claims.get(last), List.of(branch));
    return state(
        statement, List.of(Lemma.Branch.of(statement, Form.of(general.symbol(), arguments))));
  }
}
