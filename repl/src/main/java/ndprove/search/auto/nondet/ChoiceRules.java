package ndprove.search.auto.nondet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.search.auto.induction.Rule;
import ndprove.search.auto.induction.Subgoals;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.nondet.Combinator.Kind;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/**
 * Reasons about trees of choices by their members. A fact about a compound tree is taken apart
 * until it speaks of the user's own functions, and a goal is put together from such facts.
 */
public final class ChoiceRules implements Rule {
  private static final int MOST_MEMBERS = 16;
  private static final int WITNESSES_TRIED = 3;
  private static final int VARIABLES_SPLIT = 2;

  private final Theory theory;
  private final Membership trees;
  private final Combinators combinators;
  private final Bridges bridges;

  private ChoiceRules(Theory theory, Membership trees, Map<Form, Symbol> inScope) {
    this.theory = theory;
    this.trees = trees;
    this.combinators = new Combinators(theory, trees);
    this.bridges = new Bridges(theory, trees, inScope);
  }

  /** The rules for the trees that the statement speaks of, if a membership for them is in scope. */
  public static List<Rule> forStatement(
      Theory theory, Form statement, List<Symbol> visible, Map<Form, Symbol> lemmas) {
    Set<Symbol> mentioned = new HashSet<>();
    Forms.addSymbols(theory.normalise(statement), mentioned);
    List.copyOf(mentioned).forEach(symbol -> Forms.addSymbols(symbol.type(), mentioned));
    for (Symbol symbol : visible) {
      Membership trees = theory.logic().membership(symbol);
      if (trees != null
          && mentioned.contains(trees.leaf().dataType())
          && theory.logic().equality() != null) {
        return List.of(new ChoiceRules(theory, trees, lemmas));
      }
    }
    return List.of();
  }

  private Members members(List<Fact> facts) {
    return new Members(theory, trees, combinators, bridges, facts);
  }

  @Override
  public @Nullable Supplier<@Nullable Form> reduction(
      Sequent sequent, List<Fact> instances, Subgoals subgoals) {
    Form goal = sequent.goal();
    if (goal.isUnnamed() || !theory.normaliser().levelOf(goal).equals(Form.LEVEL_ZERO)) {
      return null;
    }
    Form path =
        trees.isClaim(goal)
            ? members(sequent.assuming(instances).facts()).pathTo(goal.fromEnd(1), goal.fromEnd(0))
            : null;
    if (path != null) {
      return () -> path;
    }
    Supplier<@Nullable Form> step = inversion(sequent, sequent.facts(), subgoals.free());
    step = step == null ? byMembers(sequent, subgoals.free()) : step;
    if (step == null && isConjunction(goal)) {
      step = () -> both(sequent, subgoals.free());
    }
    return step == null ? inversion(sequent, instances, subgoals) : step;
  }

  /** Takes a fact apart; one that leaves a single case, if there is one. */
  private @Nullable Supplier<@Nullable Form> inversion(
      Sequent sequent, List<Fact> facts, Subgoals subgoals) {
    Supplier<@Nullable Form> branching = null;
    for (Fact fact : facts) {
      if (!trees.isClaim(fact.proposition())) {
        continue;
      }
      Form tree = fact.proposition().fromEnd(0);
      Combinator through = combinators.combinatorOf(tree);
      Form condition = conditionOf(tree);
      if (through != null) {
        return () -> invert(sequent, fact, through, subgoals);
      } else if (tree.head() == trees.leaf()) {
        return () -> subgoals.prove(sequent.spending(fact).assuming(bridges.atLeaf(fact)));
      } else if (tree.isConstructed() && tree.head() != trees.fork()) {
        return () -> Inference.of(Inference.Kind.ABSURDITY, fact.proof());
      } else if (tree.isConstructed() && branching == null) {
        branching = () -> eitherSide(sequent, fact, subgoals);
      } else if (condition != null && branching == null) {
        branching = () -> subgoals.split(sequent, condition);
      }
    }
    return branching;
  }

  /** The test that a conditional, or a function like one, is waiting for. */
  private @Nullable Form conditionOf(Form tree) {
    List<Form> obstacles = combinators.obstacles(tree);
    if (obstacles.isEmpty() || theory.calls().isRecursive((Symbol) tree.head())) {
      return null;
    }
    Form type = theory.normaliser().typeOf(obstacles.get(0));
    boolean isTest =
        type != null
            && Logic.isPlainData(type)
            && !theory.logic().isRecursive((Symbol) type.head())
            && !obstacles.get(0).isUnnamed();
    return isTest ? obstacles.get(0) : null;
  }

  private @Nullable Form invert(Sequent sequent, Fact fact, Combinator through, Subgoals subgoals) {
    Form claim = fact.proposition();
    Form call = claim.fromEnd(0);
    Form type = through.element(call);
    Local value = new Local("_", type);
    Local path = new Local("path", trees.claim(type, value.form(), through.tree(call)));
    Form link = bridges.link(through, call, value.form(), claim.fromEnd(1), claim.argument(0));
    Local rest = new Local(through.kind() == Kind.MAP ? "eq" : "path", theory.normalise(link));
    Form proof = subgoals.prove(sequent.spending(fact).assuming(facts(path, rest)));
    return proof == null
        ? null
        : bridges
            .backward(through, fact, sequent.goal())
            .apply(Binders.lambdas(List.of(value, path, rest), proof));
  }

  private @Nullable Form eitherSide(Sequent sequent, Fact fact, Subgoals subgoals) {
    List<Form> branches = new ArrayList<>();
    for (Form side : fact.proposition().fromEnd(0).fields()) {
      Local path = new Local("path", fact.proposition().with(2, side));
      Form proof = subgoals.prove(sequent.spending(fact).assuming(facts(path)));
      if (proof == null) {
        return null;
      }
      branches.add(Binders.lambda(path, proof));
    }
    return bridges.atFork(fact, sequent.goal()).apply(branches);
  }

  private static List<Fact> facts(Local... proofs) {
    return Arrays.stream(proofs).map(proof -> new Fact(proof.type(), proof.form())).toList();
  }

  /** The test that the goal says has a certain answer, or null. */
  private @Nullable Combinator testOf(Form goal) {
    Combinator test =
        theory.logic().isEquation(goal) ? combinators.combinatorOf(Logic.left(goal)) : null;
    return test == null || test.kind() != Kind.ALL
        ? null
        : test.asking(Logic.right(goal), trees, theory);
  }

  /** Restates a goal about satisfy, always or eventually as one about members. */
  private @Nullable Supplier<@Nullable Form> byMembers(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    Combinator test = testOf(goal);
    if (test == null || (test.kind() == Kind.SOME && test.functionAt() >= 0)) {
      return null;
    }
    Form call = Logic.left(goal);
    Form answer = Logic.right(goal);
    Form tree = test.tree(call);
    // Another fact about the same tree is better used by induction on that tree.
    if (sequent.propositions().stream().anyMatch(fact -> testOf(fact) != null)) {
      return null;
    }
    if (test.kind() == Kind.SOME) {
      return () -> {
        Form path = subgoals.prove(sequent.withGoal(trees.claim(test.element(call), answer, tree)));
        return path == null ? null : bridges.somewhere(test, call, answer, path);
      };
    }
    Local value = new Local("_", test.element(call));
    Local path = new Local("path", trees.claim(value.type(), value.form(), tree));
    Form passes = Logic.withSides(goal, test.image(call, value.form()), answer);
    return () -> {
      Form proof = subgoals.prove(sequent.assuming(facts(path)).withGoal(passes));
      return proof == null
          ? null
          : bridges
              .everywhere(test, call, answer)
              .apply(Binders.lambdas(List.of(value, path), proof));
    };
  }

  private static boolean isPair(Form goal) {
    return Logic.isPlainData(goal)
        && ((Symbol) goal.head()).constructors().size() == 1
        && ((Symbol) goal.head()).constructors().get(0).fields() == 2;
  }

  private Telescope fieldsOf(Form pair) {
    Symbol constructor = ((Symbol) pair.head()).constructors().get(0);
    return Telescope.ofConstructor(constructor, pair, theory.normaliser());
  }

  private boolean isConjunction(Form goal) {
    List<Local> fields = isPair(goal) ? fieldsOf(goal).variables() : List.of();
    return !fields.isEmpty() && !fields.get(1).type().contains(fields.get(0).form());
  }

  private @Nullable Form both(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    Form first = subgoals.prove(sequent.withGoal(fieldsOf(goal).variables().get(0).type()));
    return first == null ? null : pair(sequent, first, subgoals);
  }

  /** Proves the goal, a pair, with this as its first part. */
  private @Nullable Form pair(Sequent sequent, Form first, Subgoals subgoals) {
    Form goal = sequent.goal();
    List<Local> fields = fieldsOf(goal).variables();
    Sequent rest = sequent.withGoal(Forms.substitute(fields.get(1).type(), fields.get(0), first));
    Form second = subgoals.tester().isFalse(rest) ? null : subgoals.prove(rest);
    Symbol constructor = ((Symbol) goal.head()).constructors().get(0);
    return second == null ? null : Form.of(constructor, goal.arguments()).apply(first, second);
  }

  @Override
  public @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    Combinator through = trees.isClaim(goal) ? combinators.combinatorOf(goal.fromEnd(0)) : null;
    Form proof = through == null ? null : byWitness(sequent, through, subgoals.free());
    proof = isPair(goal) && !isConjunction(goal) ? exists(sequent, subgoals) : proof;
    return proof == null ? bySplit(sequent, subgoals) : proof;
  }

  private @Nullable Form byWitness(Sequent sequent, Combinator through, Subgoals subgoals) {
    Form goal = sequent.goal();
    Form call = goal.fromEnd(0);
    Form result = goal.fromEnd(1);
    Form type = through.element(call);
    Map<Form, Form> known = members(sequent.facts()).some(through.tree(call), MOST_MEMBERS);
    Witnesses witnesses = new Witnesses(theory, trees, sequent);
    Set<Form> candidates = new LinkedHashSet<>(known.keySet());
    candidates.addAll(witnesses.leadingTo(result, through, call));
    candidates.addAll(witnesses.mentioned(type));
    candidates.removeIf(value -> !type.equals(theory.normaliser().typeOf(value)));
    int tried = 0;
    for (Form value : candidates) {
      Form link = theory.normalise(bridges.link(through, call, value, result, goal.argument(0)));
      Sequent after = sequent.withGoal(link);
      Sequent before = sequent.withGoal(trees.claim(type, value, through.tree(call)));
      if (subgoals.tester().isFalse(after)
          || (!known.containsKey(value) && subgoals.tester().isFalse(before))) {
        continue;
      }
      Form path = known.containsKey(value) ? known.get(value) : subgoals.prove(before);
      Form rest = path == null ? null : subgoals.prove(after);
      if (path != null && rest != null) {
        Form proof = bridges.forward(through, call, value, result, path);
        return through.kind() == Kind.BIND ? proof.apply(rest) : upTo(goal, link, rest, proof);
      } else if (++tried == WITNESSES_TRIED) {
        break;
      }
    }
    return null;
  }

  /** Proves the goal from the same claim about an equal element. */
  private static Form upTo(Form goal, Form equation, Form equal, Form proof) {
    if (equal.equals(Inference.REFLEXIVITY)) {
      return proof;
    }
    Local place = new Local("z", goal.argument(0));
    return Inference.of(
        Inference.Kind.REWRITE,
        Inference.of(Inference.Kind.ANNOTATION, equation, equal),
        Binders.lambda(place, goal.with(1, place.form())),
        proof);
  }

  /** The witness is a member of a tree that the goal mentions, or an amount of fuel. */
  private @Nullable Form exists(Sequent sequent, Subgoals subgoals) {
    List<Local> fields = fieldsOf(sequent.goal()).variables();
    Form type = fields.get(0).type();
    Set<Form> candidates = new LinkedHashSet<>();
    boolean isFuel = false;
    for (Form part : Forms.parts(fields.get(1).type())) {
      Form partType = theory.normaliser().typeOf(part);
      if (partType == null || partType.head() != trees.leaf().dataType()) {
        continue;
      } else if (part.contains(fields.get(0).form())) {
        isFuel = true;
      } else if (partType.argument(0).equals(type)) {
        candidates.addAll(members(sequent.facts()).some(part, MOST_MEMBERS).keySet());
      }
    }
    if (isFuel) {
      candidates.addAll(Witnesses.amounts(type, sequent.goal()));
    }
    for (Form value : candidates) {
      Form proof = pair(sequent, value, subgoals);
      if (proof != null) {
        return proof;
      }
    }
    return null;
  }

  private static boolean isEnumeration(Form type) {
    return Logic.isPlainData(type)
        && ((Symbol) type.head()).constructors().stream().allMatch(each -> each.fields() == 0);
  }

  private boolean isMutual(Form call) {
    Symbol function = call.symbol();
    return function != null
        && theory.calls().usedBy(function).stream()
            .anyMatch(
                other -> other != function && theory.calls().usedBy(other).contains(function));
  }

  /**
   * Unfolds mutually recursive functions until the one that the hypothesis is about comes back, or
   * goes through the values of a variable that says which side of a fork to take.
   */
  private @Nullable Form bySplit(Sequent sequent, Subgoals subgoals) {
    Set<Form> variables = new LinkedHashSet<>();
    for (Form claim : Forms.plus(sequent.propositions(), sequent.goal())) {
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
    for (Form variable : variables.stream().limit(VARIABLES_SPLIT).toList()) {
      Form proof = subgoals.split(sequent, variable);
      if (proof != null) {
        return proof;
      }
    }
    return null;
  }
}
