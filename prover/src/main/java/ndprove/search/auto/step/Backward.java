package ndprove.search.auto.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/** Steps that work back from the goal: its constructors, and laws that conclude it. */
public record Backward(
    Theory theory, ConjectureTester tester, Function<Sequent, @Nullable Form> prover) {

  /** The candidates for a witness of one type, and for one constructor applied to them. */
  private static final int MOST_WITNESSES = 12;

  /** Whether the goal equates two uses of one constructor that differ only where they may. */
  public static boolean isCongruence(Form equation) {
    Form left = Logic.left(equation);
    Form right = Logic.right(equation);
    boolean fits = left.isConstructed() && left.head() == right.head() && !equation.isUnnamed();
    for (int at = 0; fits && at < left.count(); at++) {
      fits = left.isReplaceable(at) || left.argument(at).equals(right.argument(at));
    }
    return fits;
  }

  public @Nullable Form byCongruence(Sequent sequent) {
    List<Local> places = new ArrayList<>();
    List<Form> equations = new ArrayList<>();
    Form context = sharedContext(sequent.goal(), places, equations);
    List<Form> proofs = new ArrayList<>();
    for (Form equation : equations) {
      Form proof = equation == sequent.goal() ? null : prover.apply(sequent.withGoal(equation));
      if (proof == null) {
        return null;
      }
      proofs.add(proof);
    }
    Head step = new Inference(Inference.Kind.CONGRUENCE, null, places.size());
    return Form.of(step, Binders.lambdas(places, context)).apply(proofs);
  }

  private Form sharedContext(Form equation, List<Local> places, List<Form> equations) {
    Form left = Logic.left(equation);
    Form right = Logic.right(equation);
    Form context = left;
    for (int at = 0; at < left.count(); at++) {
      if (left.argument(at).equals(right.argument(at))) {
        continue;
      }
      Form inner = theory.logic().equation(left.argument(at), right.argument(at));
      if (inner != null && isCongruence(inner)) {
        context = context.with(at, sharedContext(inner, places, equations));
      } else {
        Local place = new Local("z", Form.SET);
        places.add(place);
        equations.add(inner == null ? equation : inner);
        context = context.with(at, place.form());
      }
    }
    return context;
  }

  /**
   * Proves a goal that is a data type other than equality by one of its constructors. What is
   * {@code known} includes the instances of the induction hypothesis.
   */
  public @Nullable Form byConstructor(Sequent sequent, List<Fact> known) {
    Form goal = sequent.goal();
    if (!(goal.head() instanceof Symbol data && data.isData()) || theory.isEquation(goal)) {
      return null;
    }
    return Alternatives.first(
        data.constructors(), each -> each.isNamed() ? construct(sequent, each, known) : null);
  }

  private @Nullable Form construct(Sequent sequent, Symbol constructor, List<Fact> known) {
    Form goal = sequent.goal();
    Telescope fields = theory.fields(constructor, goal);
    Match match = new Match(fields.variables());
    List<Integer> unequal = new ArrayList<>();
    for (int at = constructor.parameters(); at < goal.count(); at++) {
      Form index = fields.result().argument(at);
      Match extended = match.extended(index, goal.argument(at));
      if (extended != null) {
        match = extended;
      } else if (index.isCall()
          || (match.covers(index) && index.head() == goal.argument(at).head())) {
        unequal.add(at);
      } else {
        return null;
      }
    }
    List<Form> indices = unequal.stream().map(fields.result()::argument).toList();
    return Alternatives.first(
        determining(indices, fields, match, known),
        each -> withIndices(sequent, constructor, fields, each, unequal));
  }

  // A computed index such as u ++ v does not tell its variables, so facts about them have to.
  private List<Match> determining(
      List<Form> indices, Telescope fields, Match match, List<Fact> known) {
    if (indices.stream().allMatch(match::covers)) {
      return List.of(match);
    }
    List<Match> found = new ArrayList<>();
    for (Local field : fields.variables()) {
      if (theory.logic().isProposition(field.type()) && !match.covers(field.type())) {
        for (Fact fact : known) {
          theory.spend(Budget.MATCH_FACT);
          Match extended = match.extended(field.type(), fact.proposition());
          if (extended != null && extended.covers(field.type())) {
            found.addAll(determining(indices, fields, extended.bind(field, fact.proof()), known));
          }
        }
        break;
      }
    }
    return found;
  }

  private @Nullable Form withIndices(
      Sequent sequent, Symbol constructor, Telescope fields, Match match, List<Integer> unequal) {
    Form goal = sequent.goal();
    Form proof = complete(sequent, fields, match, fields.construct(constructor), 0);
    Form proved = match.instantiate(fields.result());
    for (int at : unequal) {
      proof = proof == null ? null : changeIndex(sequent, proved, at, proof);
      proved = proved.with(at, goal.argument(at));
    }
    return proof;
  }

  private @Nullable Form changeIndex(Sequent sequent, Form proved, int at, Form proof) {
    Form equation = theory.logic().equation(sequent.goal().argument(at), proved.argument(at));
    Form equal = equation == null ? null : proveIfLikely(sequent.withGoal(equation));
    return equation == null || equal == null
        ? null
        : new Fact(equation, equal).rewriting(proved, at, proof);
  }

  /** Proves the goal by a law that concludes it, or that concludes something absurd. */
  public @Nullable Form byLaw(Sequent sequent, Law law, boolean isAssumed) {
    Statement statement = law.statement();
    Form conclusion = statement.conclusion();
    Form use = law.proof().apply(Local.forms(statement.parameters()));
    Match match = law.newMatch();
    theory.spend(Budget.MATCH);
    if (isAssumed && theory.logic().isAbsurd(conclusion) && !conclusion.equals(sequent.goal())) {
      use = Inference.absurd(use);
    } else if (!match.unify(conclusion, sequent.goal())
        || (!isAssumed && fitsAnything(law, sequent.goal()))) {
      return null;
    }
    return byFacts(sequent, statement, match, use);
  }

  // A law such as antisymmetry fits every equation, and is kept for those that nothing else fits.
  private boolean fitsAnything(Law law, Form goal) {
    return law.statement().premises().stream().noneMatch(each -> each.type().isFunctionType())
        && theory.isEquation(goal)
        && (Logic.left(goal).local() == null || Logic.right(goal).local() == null);
  }

  // Parameters that the goal leaves open are read off the facts.
  private @Nullable Form byFacts(Sequent sequent, Statement statement, Match match, Form use) {
    List<Local> open =
        statement.premises().stream().filter(premise -> !match.covers(premise.type())).toList();
    if (open.isEmpty()) {
      boolean isDetermined =
          statement.variables().stream().allMatch(variable -> match.valueOf(variable) != null);
      return isDetermined ? complete(sequent, statement.telescope(), match, use, 0) : null;
    }
    for (Local premise : open) {
      for (Fact fact : sequent.facts()) {
        theory.spend(Budget.MATCH_FACT);
        Match extended = match.extended(premise.type(), fact.proposition());
        Form proof =
            extended != null && extended.covers(premise.type())
                ? byFacts(sequent, statement, extended.bind(premise, fact.proof()), use)
                : null;
        if (proof != null) {
          return proof;
        }
      }
    }
    return null;
  }

  // Gives each variable from this position on a proof or, if later ones mention it, a witness.
  private @Nullable Form complete(
      Sequent sequent, Telescope open, Match match, Form use, int from) {
    if (from == open.variables().size()) {
      return match.instantiate(use);
    }
    Local variable = open.variables().get(from);
    if (match.valueOf(variable) != null) {
      return complete(sequent, open, match, use, from + 1);
    }
    Form type = theory.normalise(match.instantiate(variable.type()));
    List<Form> values;
    if (open.variables().stream().anyMatch(later -> later.type().contains(variable.form()))) {
      values = witnesses(sequent, type);
    } else {
      Form proof = type.equals(sequent.goal()) ? null : proveIfLikely(sequent.withGoal(type));
      values = proof == null ? List.of() : List.of(proof);
    }
    return Alternatives.first(
        values,
        value -> complete(sequent, open, match.copy().bind(variable, value), use, from + 1));
  }

  private @Nullable Form proveIfLikely(Sequent sequent) {
    return tester.isFalse(sequent) ? null : prover.apply(sequent);
  }

  // The values of the type that the sequent mentions, then constructors applied to such values.
  private List<Form> witnesses(Sequent sequent, Form type) {
    Set<Form> found = new LinkedHashSet<>(mentioned(sequent, type));
    for (Symbol constructor : Logic.constructorsOf(type)) {
      List<Form> partial = List.of(Form.of(constructor, type.arguments()));
      for (Local field : theory.fields(constructor, type).variables()) {
        List<Form> values = mentioned(sequent, field.type());
        partial =
            partial.stream()
                .flatMap(start -> values.stream().map(value -> start.apply(value)))
                .limit(MOST_WITNESSES)
                .toList();
      }
      found.addAll(partial);
    }
    // The witness of a hypothesis that has been taken apart is the likeliest start for this one.
    return found.stream()
        .sorted(
            Comparator.comparing(
                value -> Forms.parts(value).stream().noneMatch(sequent::isInnerVariable)))
        .limit(2L * MOST_WITNESSES)
        .toList();
  }

  private List<Form> mentioned(Sequent sequent, Form type) {
    List<Form> sources = new ArrayList<>(List.of(sequent.goal()));
    sources.addAll(sequent.propositions());
    sources.addAll(sequent.patterns());
    return sources.stream()
        .flatMap(source -> everyPart(source, new ArrayList<>()).stream())
        .distinct()
        .filter(part -> !part.isUnnamed() && type.equals(theory.typeOf(part)))
        .limit(MOST_WITNESSES)
        .toList();
  }

  private static List<Form> everyPart(Form form, List<Form> found) {
    if (form.isClosed()) {
      found.add(form);
    }
    form.arguments().forEach(argument -> everyPart(argument, found));
    return found;
  }
}
