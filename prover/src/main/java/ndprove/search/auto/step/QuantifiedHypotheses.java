package ndprove.search.auto.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import ndprove.kernel.Visibility;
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
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import org.jspecify.annotations.Nullable;

/** Induction hypotheses that stay general where the goal does not say which instance it needs. */
public final class QuantifiedHypotheses {
  private final Theory theory;
  private final Law self;
  private final Statement statement;
  private final Sequent sequent;
  private final List<Match> starts;

  /** Each of {@code starts} binds the induction variable to a part of its pattern. */
  QuantifiedHypotheses(Theory theory, Law self, Sequent sequent, List<Match> starts) {
    this.theory = theory;
    this.self = self;
    this.statement = self.statement();
    this.sequent = sequent;
    this.starts = List.copyOf(starts);
  }

  /** Instances that hold of every member of some tree, for which no fact names a member. */
  public List<Fact> aboutAllMembers() {
    List<Fact> found = new ArrayList<>();
    for (Match start : starts) {
      Optional.ofNullable(aboutAllMembers(start.copy())).ifPresent(found::add);
    }
    return found;
  }

  /** The hypothesis for all values of its other data, if it has no premises; or null. */
  public @Nullable Fact forAllValues() {
    if (starts.isEmpty() || !statement.premises().isEmpty()) {
      return null;
    }
    Match match = starts.get(0).copy();
    List<Local> free = bindRest(match, parameter -> !parameter.type().isFunctionType());
    Fact instance = self.instance(match, theory.normaliser());
    return instance == null || free.isEmpty() ? null : forAll(free, instance);
  }

  /** Gives each parameter without a value its pattern or, if it is free, a new variable. */
  private List<Local> bindRest(Match match, Predicate<Local> isFree) {
    List<Local> free = new ArrayList<>();
    for (Local parameter : statement.variables()) {
      if (match.valueOf(parameter) == null && isFree.test(parameter)) {
        free.add(new Local(parameter.name(), match.instantiate(parameter.type())));
        match.bind(parameter, free.get(free.size() - 1).form());
      } else if (match.valueOf(parameter) == null) {
        match.bind(parameter, sequent.patterns().get(statement.parameters().indexOf(parameter)));
      }
    }
    return free;
  }

  private static Fact forAll(List<Local> variables, Fact fact) {
    Form claim = fact.proposition();
    for (int at = variables.size() - 1; at >= 0; at--) {
      claim = Binders.forAll(variables.get(at), Visibility.EXPLICIT, claim);
    }
    return new Fact(claim, Binders.lambdas(variables, fact.proof()));
  }

  private @Nullable Fact aboutAllMembers(Match start) {
    Match match = start;
    Local open = null;
    for (Local premise : statement.premises()) {
      Match current = match;
      Match extended =
          Alternatives.first(
              sequent.facts(),
              fact -> {
                theory.spend(Budget.BUILD);
                Match fitting = current.extended(premise.type(), fact.proposition());
                return fitting == null ? null : fitting.bind(premise, fact.proof());
              });
      if (extended == null && (open != null || !theory.logic().isMembership(premise.type()))) {
        return null;
      }
      open = extended == null ? premise : open;
      match = extended == null ? match : extended;
    }
    Local member = open == null ? null : memberIn(open.type().fromEnd(1));
    if (open == null || member == null || match.valueOf(member) != null) {
      return null;
    }
    Local value = new Local(member.name(), match.instantiate(member.type()));
    Form claim = open.type();
    // What the tree does not depend on may differ from member to member.
    List<Local> free =
        bindRest(
            match.bind(member, value.form()),
            each -> !claim.contains(each.form()) && Logic.isPlainData(each.type()));
    Local path = new Local("path", theory.normalise(match.instantiate(claim)));
    Fact instance = self.instance(match.bind(open, path.form()), theory.normaliser());
    return instance == null ? null : forAll(List.of(value, path), forAll(free, instance));
  }

  // The element may be a pattern, as c :: w is. Then the claim is about all values of its end.
  private static @Nullable Local memberIn(Form element) {
    return element.isConstructed() && !element.fields().isEmpty()
        ? memberIn(element.fromEnd(0))
        : element.local();
  }
}
