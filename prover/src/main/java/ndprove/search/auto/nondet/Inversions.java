package ndprove.search.auto.nondet;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ndprove.search.auto.combinator.Combinator;
import ndprove.search.auto.combinator.Combinator.Kind;
import ndprove.search.auto.combinator.Combinators;
import ndprove.search.auto.combinator.MembershipLemmas;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Splits;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Steps that lose nothing, and leave only facts about the members of the user's own trees. */
record Inversions(
    Theory theory, Membership trees, Combinators combinators, MembershipLemmas lemmas) {
  /** Takes a fact apart; one that leaves a single case, if there is one. */
  @Nullable Supplier<@Nullable Form> inversion(
      Sequent sequent, List<Fact> facts, Subgoals subgoals) {
    Supplier<@Nullable Form> branching = null;
    for (Fact fact : facts) {
      if (!trees.isClaim(fact.proposition())) {
        Form member = branching == null ? shapedBy(fact.proposition(), sequent) : null;
        branching = member == null ? branching : () -> subgoals.split(sequent, member);
        continue;
      }
      Form tree = fact.proposition().fromEnd(0);
      Combinator through = combinators.combinatorOf(tree);
      Form condition = conditionOf(tree, sequent);
      Local forced = through == null && condition == null ? forcedBy(tree) : null;
      Function<List<Fact>, @Nullable Form> instead =
          parts -> subgoals.prove(sequent.spending(fact).assuming(parts));
      if (through != null) {
        return () -> lemmas.through(through, fact, sequent.goal(), instead);
      } else if (tree.head() == trees.leaf()) {
        return () -> subgoals.prove(sequent.spending(fact).assuming(lemmas.atLeaf(fact)));
      } else if (tree.isConstructed() && tree.head() != trees.fork()) {
        return () -> Inference.absurd(fact.proof());
      } else if (forced != null) {
        return () -> new Splits(theory, subgoals::prove).onValue(sequent, forced.form());
      } else if (tree.isConstructed() && branching == null) {
        branching = () -> lemmas.onEitherSide(fact, sequent.goal(), instead);
      } else if (condition != null && branching == null) {
        branching = () -> onCondition(sequent, fact, condition, subgoals);
      }
    }
    return branching;
  }

  // A law may settle the test by a later fact. A split would then add nothing, and come up again.
  private @Nullable Form onCondition(
      Sequent sequent, Fact fact, Form condition, Subgoals subgoals) {
    Rewriter rewriter = new Rewriter(theory, sequent.facts());
    if (rewriter.rewrite(condition).result().isConstructed()) {
      Fact settled = rewriter.rewrite(fact.proposition()).forward(fact.proof());
      if (!settled.proposition().equals(fact.proposition())) {
        return subgoals.prove(sequent.spending(fact).assuming(settled));
      }
    }
    return subgoals.split(sequent, condition);
  }

  /** The test that a conditional, or a function like one, is waiting for. */
  private @Nullable Form conditionOf(Form tree, Sequent sequent) {
    List<Form> obstacles = combinators.obstacles(tree);
    if (obstacles.isEmpty() || theory.calls().isRecursive((Symbol) tree.head())) {
      return null;
    }
    Form type = theory.typeOf(obstacles.get(0));
    boolean isTest =
        type != null
            && Logic.isPlainData(type)
            && (!theory.logic().isRecursive((Symbol) type.head())
                || sequent.isInnerVariable(obstacles.get(0)))
            && !obstacles.get(0).isUnnamed();
    return isTest ? obstacles.get(0) : null;
  }

  /** The member u of a tree in a fact like u ++ v ≡ c :: w, which each of its cases simplifies. */
  private @Nullable Form shapedBy(Form claim, Sequent sequent) {
    if (!theory.isEquation(claim) || !Logic.right(claim).isConstructed() || claim.isUnnamed()) {
      return null;
    }
    Form call = Logic.left(claim);
    Form member = call.isCall() ? theory.normaliser().run(call).obstacle() : null;
    Local variable = member == null ? null : member.local();
    boolean fits =
        variable != null
            && sequent.isInnerVariable(variable.form())
            && variable.type().equals(claim.fromEnd(2))
            && Logic.isPlainData(variable.type())
            && !Numbers.isNaturals((Symbol) variable.type().head())
            && !theory.logic().isOpaque(variable.type())
            && sequent.propositions().stream()
                .anyMatch(path -> trees.isClaim(path) && path.fromEnd(1).equals(member))
            && casesOf(call, variable)
                .allMatch(each -> each.isConstructed() || each.local() != null);
    return fits ? member : null;
  }

  private Stream<Form> casesOf(Form call, Local variable) {
    return Logic.constructorsOf(variable.type()).stream()
        .map(each -> theory.fields(each, variable.type()).construct(each))
        .map(value -> theory.normalise(Forms.substitute(call, variable, value)));
  }

  /** The variable that a function without recursion waits for, if all its cases but one fail. */
  private @Nullable Local forcedBy(Form tree) {
    if (!tree.isCall() || tree.isUnnamed() || theory.calls().isRecursive((Symbol) tree.head())) {
      return null;
    }
    List<Form> obstacles = combinators.obstacles(tree);
    Local variable = obstacles.isEmpty() ? null : obstacles.get(0).local();
    if (variable == null
        || !Logic.isPlainData(variable.type())
        || theory.logic().isOpaque(variable.type())) {
      return null;
    }
    long viable =
        casesOf(tree, variable)
            .filter(result -> !result.isConstructed() || !result.fields().isEmpty())
            .count();
    return viable <= 1 ? variable : null;
  }

  /** Proves that a test on a tree agrees with some other test, for each answer of that. */
  @Nullable Form byAnswers(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    Combinator test = theory.isEquation(goal) ? combinators.combinatorOf(Logic.left(goal)) : null;
    if (test == null
        || test.kind() != Kind.ALL
        || goal.isUnnamed()
        || Logic.right(goal).isConstructed()) {
      return null;
    }
    boolean isOnTree =
        Forms.parts(Logic.right(goal)).stream()
            .anyMatch(part -> combinators.combinatorOf(part) != null);
    return isOnTree ? null : subgoals.split(sequent, Logic.right(goal));
  }

  private static List<Fact> facts(Local... proofs) {
    return Arrays.stream(proofs).map(Fact::of).toList();
  }

  /** The test that the goal says has a certain answer, or null. */
  private @Nullable Combinator testOf(Form goal) {
    Combinator test = theory.isEquation(goal) ? combinators.combinatorOf(Logic.left(goal)) : null;
    return test == null || test.kind() != Kind.ALL
        ? null
        : test.asking(Logic.right(goal), trees, theory);
  }

  /** Restates a goal about satisfy, always or eventually as one about members. */
  @Nullable Supplier<@Nullable Form> byMembers(Sequent sequent, Subgoals subgoals) {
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
        return path == null ? null : lemmas.somewhere(test, call, answer, path);
      };
    }
    Local value = new Local("_", test.element(call));
    Local path = new Local("path", trees.claim(value.type(), value.form(), tree));
    Form passes = Logic.withSides(goal, test.image(call, value.form()), answer);
    return () -> {
      Form proof = subgoals.prove(sequent.assuming(facts(path)).withGoal(passes));
      return proof == null
          ? null
          : lemmas
              .everywhere(test, call, answer)
              .apply(Binders.lambdas(List.of(value, path), proof));
    };
  }
}
