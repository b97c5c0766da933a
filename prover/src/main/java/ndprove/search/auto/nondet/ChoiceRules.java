package ndprove.search.auto.nondet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.search.auto.combinator.Combinator;
import ndprove.search.auto.combinator.Combinator.Kind;
import ndprove.search.auto.combinator.Combinators;
import ndprove.search.auto.combinator.MembershipLemmas;
import ndprove.search.auto.combinator.Paths;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Rule;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Reasons about trees of choices by their members. A fact about a compound tree is taken apart
 * until it speaks of the user's own functions, and a goal is put together from such facts.
 */
public final class ChoiceRules implements Rule {

  /** The candidates that pass the tests and get a proof attempt. */
  private static final int WITNESSES_TRIED = 3;

  /** The variables that are split in turn at one goal. */
  private static final int VARIABLES_SPLIT = 2;

  private final Theory theory;
  private final Membership trees;
  private final Combinators combinators;
  private final MembershipLemmas lemmas;
  private final Inversions inversions;
  private final Pairs pairs;
  private final Fuel fuel;
  private final @Nullable Inhabitants inhabitants;

  private ChoiceRules(
      Theory theory, Membership trees, List<Symbol> visible, Map<Form, Symbol> inScope) {
    this.theory = theory;
    this.trees = trees;
    this.combinators = new Combinators(theory, trees);
    this.lemmas = new MembershipLemmas(theory, trees, inScope);
    this.inversions = new Inversions(theory, trees, combinators, lemmas);
    this.pairs = new Pairs(theory);
    this.fuel = new Fuel(trees, visible);
    this.inhabitants =
        visible.stream()
            .filter(
                each ->
                    Logic.isExistential(each)
                        && each.isNamed()
                        && each.constructors().get(0).isNamed())
            .findFirst()
            .map(exists -> new Inhabitants(trees, combinators, exists))
            .orElse(null);
  }

  /** The rules for the trees that the statement speaks of, if a membership for them is in scope. */
  public static List<Rule> forStatement(
      Theory theory, Form statement, List<Symbol> visible, Map<Form, Symbol> inScope) {
    Set<Symbol> mentioned = Forms.symbols(theory.normalise(statement));
    List.copyOf(mentioned).forEach(symbol -> Forms.addSymbols(symbol.type(), mentioned));
    for (Symbol symbol : visible) {
      Membership trees = theory.logic().membership(symbol);
      if (trees != null
          && mentioned.contains(trees.leaf().dataType())
          && theory.logic().equality() != null) {
        return List.of(new ChoiceRules(theory, trees, visible, inScope));
      }
    }
    return List.of();
  }

  private Members members(List<Fact> facts) {
    return new Members(theory, trees, combinators, lemmas, facts);
  }

  @Override
  public @Nullable Supplier<@Nullable Form> reduction(
      Sequent sequent, List<Fact> instances, Subgoals subgoals) {
    Form goal = sequent.goal();
    if (goal.isUnnamed() || !theory.normaliser().levelOf(goal).equals(Form.LEVEL_ZERO)) {
      return null;
    }
    Form path = pairs.evident(goal, members(sequent.assuming(instances).facts()));
    if (path != null) {
      return () -> path;
    }
    Supplier<@Nullable Form> step = inversions.inversion(sequent, sequent.facts(), subgoals.free());
    step = step == null ? atKnownMember(sequent, subgoals) : step;
    step = step == null ? inversions.byMembers(sequent, subgoals.free()) : step;
    if (step == null && pairs.isConjunction(goal)) {
      step = () -> pairs.both(sequent, subgoals.free());
    }
    if (step == null && Pairs.isPair(goal)) {
      step = fuel.common(sequent, subgoals);
    }
    return step == null ? inversions.inversion(sequent, instances, subgoals) : step;
  }

  @Override
  public @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    Combinator through = trees.isClaim(goal) ? combinators.combinatorOf(goal.fromEnd(0)) : null;
    Form proof = through == null ? null : byWitness(sequent, through, subgoals.free());
    proof =
        Pairs.isPair(goal) && !pairs.isConjunction(goal)
            ? pairs.exists(sequent, trees, members(sequent.facts()), subgoals)
            : proof;
    if (proof == null && trees.isClaim(goal)) {
      proof =
          new Inclusions(new Paths(trees, theory), lemmas, subgoals.implications())
              .prove(sequent, subgoals);
    }
    if (proof == null && trees.isClaim(goal)) {
      proof = byEqualMember(sequent, subgoals);
    }
    if (proof == null && trees.isClaim(goal) && subgoals.isThorough()) {
      proof =
          new Subtrees(theory, trees, combinators, members(sequent.facts()))
              .prove(sequent, subgoals);
    }
    if (proof == null && inhabitants != null && subgoals.isThorough()) {
      proof = inhabitants.prove(sequent, members(sequent.facts()), subgoals);
    }
    if (proof == null && subgoals.isThorough()) {
      proof = theory.budget().briefly(() -> inversions.byAnswers(sequent, subgoals));
    }
    return proof == null ? bySplit(sequent, subgoals) : proof;
  }

  // The tree is known to hold a value that only looks different from the element.
  private @Nullable Form byEqualMember(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    Map<Form, Form> known = members(sequent.facts()).some(goal.fromEnd(0), WITNESSES_TRIED);
    for (Map.Entry<Form, Form> member : known.entrySet()) {
      Form equation = theory.logic().equation(goal.argument(0), goal.fromEnd(1), member.getKey());
      if (!goal.isUnnamed() && subgoals.tester().isLikely(sequent.propositions(), equation)) {
        Form proof = subgoals.prove(sequent.withGoal(equation));
        return proof == null
            ? null
            : new Fact(equation, proof).rewriting(goal, 1, member.getValue());
      }
    }
    return null;
  }

  /** Applies a fact about all members of a tree to a value that the tree is known to hold. */
  private @Nullable Supplier<@Nullable Form> atKnownMember(Sequent sequent, Subgoals subgoals) {
    for (Fact fact : sequent.facts()) {
      Form claim = fact.proposition();
      Form premise =
          claim.isFunctionType() && claim.argument(1).isFunctionType()
              ? claim.argument(1).argument(0)
              : claim;
      if (premise == claim
          || !trees.isClaim(premise)
          || !premise.fromEnd(0).isClosed()
          || !premise.fromEnd(1).equals(Form.of(new Head.Bound(0)))) {
        continue;
      }
      for (Map.Entry<Form, Form> member :
          members(sequent.facts()).some(premise.fromEnd(0), WITNESSES_TRIED).entrySet()) {
        Form instance = theory.normalise(claim.open(member.getKey()).open(member.getValue()));
        if (!sequent.spent().contains(instance)) {
          Form proof = fact.proof().apply(member.getKey(), member.getValue());
          return () ->
              subgoals.prove(sequent.barring(instance).assuming(new Fact(instance, proof)));
        }
      }
    }
    return null;
  }

  private @Nullable Form byWitness(Sequent sequent, Combinator through, Subgoals subgoals) {
    Form goal = sequent.goal();
    Form call = goal.fromEnd(0);
    Form result = goal.fromEnd(1);
    Form type = through.element(call);
    Map<Form, Form> known =
        members(sequent.facts()).some(through.tree(call), Members.MOST_CANDIDATES);
    Witnesses witnesses = new Witnesses(theory, trees, sequent);
    Set<Form> candidates = new LinkedHashSet<>(known.keySet());
    candidates.addAll(witnesses.leadingTo(result, through, call));
    candidates.addAll(witnesses.mentioned(type));
    if (subgoals.isThorough()) {
      candidates.addAll(witnesses.built(result, through, call));
    }
    candidates.removeIf(value -> !type.equals(theory.typeOf(value)));
    int tried = 0;
    for (Form value : candidates) {
      Form link = theory.normalise(lemmas.link(through, call, value, result, goal.argument(0)));
      Sequent after = sequent.withGoal(link);
      Sequent before = sequent.withGoal(trees.claim(type, value, through.tree(call)));
      if (subgoals.tester().isFalse(after)
          || (!known.containsKey(value) && subgoals.tester().isFalse(before))) {
        continue;
      }
      Form path = known.containsKey(value) ? known.get(value) : subgoals.prove(before);
      Form rest = path == null ? null : subgoals.prove(after);
      if (path != null && rest != null) {
        Form proof = lemmas.forward(through, call, value, result, path);
        if (through.kind() == Kind.BIND) {
          return proof.apply(rest);
        }
        return rest.equals(Inference.REFLEXIVITY)
            ? proof
            : new Fact(link, rest).rewriting(goal, 1, proof);
      } else if (++tried == WITNESSES_TRIED) {
        break;
      }
    }
    return null;
  }

  static boolean isEnumeration(Form type) {
    return Logic.isPlainData(type)
        && ((Symbol) type.head()).constructors().stream().allMatch(each -> each.fields() == 0);
  }

  private boolean isMutual(Form call) {
    Symbol function = call.symbol();
    return function != null && theory.calls().mutualWith(function).findAny().isPresent();
  }

  /**
   * Unfolds mutually recursive functions until the one that the hypothesis is about comes back, or
   * goes through the values of a variable that says which side of a fork to take.
   */
  private @Nullable Form bySplit(Sequent sequent, Subgoals subgoals) {
    Set<Form> variables = new LinkedHashSet<>();
    for (Form claim : sequent.claims()) {
      if (trees.isClaim(claim) && isMutual(claim.fromEnd(0))) {
        combinators.obstacles(claim.fromEnd(0)).stream()
            .filter(obstacle -> obstacle.local() != null)
            .forEach(variables::add);
      }
    }
    if (trees.isClaim(sequent.goal()) && sequent.goal().fromEnd(0).head() == trees.fork()) {
      Forms.locals(sequent.goal().fromEnd(1)).stream()
          .filter(variable -> isEnumeration(variable.type()))
          .forEach(variable -> variables.add(variable.form()));
    }
    return Alternatives.first(
        Forms.first(VARIABLES_SPLIT, List.copyOf(variables)),
        variable -> subgoals.split(sequent, variable));
  }
}
