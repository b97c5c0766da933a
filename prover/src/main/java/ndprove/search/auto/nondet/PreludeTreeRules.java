package ndprove.search.auto.nondet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ndprove.search.auto.conjecture.Operations;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Rule;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.TermBank;
import org.jspecify.annotations.Nullable;

/**
 * The steps on trees of choices that rest on lemmas of the prelude: counting the values of a map or
 * a bind, and reading the answer of {@code satisfy}, {@code always} or {@code eventually} as a
 * claim about members.
 */
public final class PreludeTreeRules implements Rule {
  private static final List<String> ANSWERS =
      List.of("satisfy-to-∈", "always-to-∈", "eventually-to-∈", "never-to-∉");

  private final Theory theory;
  private final List<Law> counts;
  private final List<Law> answers;

  private PreludeTreeRules(Theory theory, List<Law> counts, List<Law> answers) {
    this.theory = theory;
    this.counts = counts;
    this.answers = answers;
  }

  /** Also adds laws: for counting, and what those that there are say about members. */
  public static List<Rule> forStatement(Theory theory, Form statement, ImportableNames importable) {
    Set<Symbol> involved = theory.calls().involvedIn(theory.normalise(statement));
    Function<String, List<Law>> named =
        name ->
            importable.named(name).stream()
                .map(theory.signature()::symbol)
                .map(lemma -> theory.law(new Fact(lemma.type(), Form.of(lemma))))
                .toList();
    Predicate<Law> countsHere =
        law ->
            Forms.symbols(Logic.left(law.statement().conclusion())).stream()
                .filter(Symbol::isFunction)
                .allMatch(involved::contains);
    Stream.of("count-$*", "count-??")
        .flatMap(name -> named.apply(name).stream())
        .filter(countsHere)
        .forEach(theory.laws()::add);
    List<Law> answers = ANSWERS.stream().flatMap(name -> named.apply(name).stream()).toList();
    PreludeTreeRules rules =
        new PreludeTreeRules(
            theory, named.apply("count-*$*").stream().filter(countsHere).toList(), answers);
    theory.laws().all().forEach(rules::addAboutMembers);
    return answers.isEmpty() ? List.of() : List.of(rules);
  }

  private void addAboutMembers(Law law) {
    Statement statement = law.statement();
    Fact members =
        aboutMembers(
            new Fact(
                statement.conclusion(), law.proof().apply(Local.forms(statement.parameters()))));
    if (members != null
        && Logic.left(statement.conclusion()).arguments().stream().anyMatch(Form::isCall)) {
      Form type = statement.telescope().close(members.proposition());
      theory
          .laws()
          .add(
              theory.law(new Fact(type, Binders.lambdas(statement.parameters(), members.proof()))));
    }
  }

  /** The lemma at the fact, which is its first premise; null if there is no such lemma. */
  private @Nullable Fact aboutMembers(Fact fact) {
    for (Law law : answers) {
      Local premise = law.statement().premises().get(0);
      Match match = law.newMatch();
      if (match.unify(premise.type(), fact.proposition())) {
        List<Local> parameters = law.statement().parameters();
        Form use =
            match
                .instantiate(
                    law.proof()
                        .apply(Local.forms(parameters.subList(0, parameters.indexOf(premise)))))
                .apply(fact.proof());
        return new Fact(Objects.requireNonNull(theory.typeOf(use)), use);
      }
    }
    return null;
  }

  @Override
  public @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    if (sequent.goal().isUnnamed()) {
      return null;
    }
    Form proof = Alternatives.first(counts, law -> byCounting(sequent, law, subgoals));
    return proof == null && subgoals.isThorough() ? byMembers(sequent, subgoals) : proof;
  }

  private @Nullable Form byMembers(Sequent sequent, Subgoals subgoals) {
    Sequent current = sequent;
    for (Fact fact : sequent.facts()) {
      Fact members = sequent.spent().contains(fact.proposition()) ? null : aboutMembers(fact);
      current = members == null ? current : current.spending(fact).assuming(members);
    }
    return current == sequent ? null : subgoals.prove(current);
  }

  // If each value of the tree leads to equally many, the bind has their product.
  private @Nullable Form byCounting(Sequent sequent, Law law, Subgoals subgoals) {
    Statement statement = law.statement();
    Local each = statement.variables().get(statement.variables().size() - 1);
    Local premise = statement.premises().get(0);
    for (Form part : Forms.parts(sequent.goal())) {
      Match match = law.newMatch();
      Form count =
          match.unify(Logic.left(statement.conclusion()), part)
              ? commonCount(sequent, law, match, subgoals)
              : null;
      if (count == null) {
        continue;
      }
      Form proof =
          subgoals.prove(sequent.withGoal(match.bind(each, count).instantiate(premise.type())));
      Fact equation =
          proof == null ? null : law.instance(match.bind(premise, proof), theory.normaliser());
      if (equation == null) {
        return null;
      }
      Chain chain = Chain.of(sequent.goal()).rewrite(equation, theory.normaliser());
      Form rest = subgoals.free().prove(sequent.withGoal(chain.result()));
      return rest == null ? null : chain.backward(rest);
    }
    return null;
  }

  /** A term for the right side of {@code ∀ x → x ∈ tree → count (f x) ≡ …}, or null. */
  private @Nullable Form commonCount(Sequent sequent, Law law, Match match, Subgoals subgoals) {
    Statement product = law.statement();
    Statement each = theory.statement(match.instantiate(product.premises().get(0).type()));
    Form count =
        new Rewriter(theory, sequent.facts()).rewrite(Logic.left(each.conclusion())).result();
    Local member = each.variables().get(0);
    if (!count.contains(member.form())) {
      return count;
    }
    Match inner = law.newMatch();
    Form factor =
        inner.unify(Logic.left(product.conclusion()), count)
            ? commonCount(sequent, law, inner, subgoals)
            : null;
    if (factor != null) {
      inner.bind(product.variables().get(product.variables().size() - 1), factor);
      Form whole = theory.normalise(inner.instantiate(Logic.right(product.conclusion())));
      if (!whole.contains(member.form())) {
        return whole;
      }
    }
    Form path = each.premises().get(0).type();
    List<Local> variables = new ArrayList<>(Forms.locals(Binders.arrow(path, count)));
    variables.removeIf(variable -> variable == member || variable.isTypeOrLevel());
    Form trees = Objects.requireNonNull(theory.typeOf(path.fromEnd(0)));
    List<TermBank.Operation> operations = Operations.onData(theory, List.of(sequent.goal()), trees);
    return TermBank.agreeing(theory, subgoals.tester(), List.of(path), count, variables, operations)
        .stream()
        .filter(
            term ->
                subgoals
                    .tester()
                    .isLikely(List.of(path), Logic.withSides(each.conclusion(), count, term)))
        .findFirst()
        .orElse(null);
  }
}
