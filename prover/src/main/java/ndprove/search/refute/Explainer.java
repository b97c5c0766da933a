package ndprove.search.refute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import ndprove.choice.ChoiceTree;
import ndprove.choice.ChoiceType;
import ndprove.choice.MembershipType;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Reduction;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.reduction.ConstructorType;
import ndprove.search.testing.Decider;
import ndprove.search.testing.GroundValues;
import ndprove.search.testing.LazyEvaluator;
import ndprove.search.testing.Readback;
import ndprove.search.testing.TrialEnd;
import org.jspecify.annotations.Nullable;

/** Finds what to tell the user about why a claim fails. It goes by shapes and knows no name. */
record Explainer(LazyEvaluator evaluator, Readback readback) {

  /** The values of a tree that are listed. */
  private static final int MOST_VALUES = 6;

  /** The abbreviations that are looked through to find a fold over a tree. */
  private static final int MOST_UNFOLDINGS = 4;

  List<Evidence> explain(List<Decider.Input> inputs, Value claim) {
    List<Evidence> evidence = new ArrayList<>();
    try {
      for (Decider.Input input : inputs) {
        Global hypothesis = membership(evaluator.whnf(input.type()));
        if (hypothesis != null) {
          leaves(hypothesis)
              .filter(leaf -> same(leaf.element(), MembershipType.element(hypothesis)))
              .limit(1)
              .forEach(leaf -> evidence.add(new Evidence.Member(outcome(leaf))));
        }
      }
      Global membership = membership(claim);
      if (membership != null) {
        evidence.add(absent(readback.show(MembershipType.element(membership)), leaves(membership)));
      } else if (claim instanceof Global type && ConstructorType.isEquality(type.constant())) {
        Value[] arguments = type.arguments();
        explainEquation(arguments[arguments.length - 2], arguments[arguments.length - 1], evidence);
      }
      return List.copyOf(evidence);
    } catch (TrialEnd | StackOverflowError beyondReach) {
      // The counterexample stands, though its values are too costly or cannot be computed in full.
      return List.copyOf(evidence);
    }
  }

  /** The type, if it says that a value which can be compared is in a tree of choices. */
  private @Nullable Global membership(Value type) {
    if (!(type instanceof Global claim && MembershipType.isClaim(claim))) {
      return null;
    }
    Value head = evaluator.whnf(MembershipType.element(claim));
    boolean isData =
        Naturals.expose(head) instanceof Global value
            ? value.isConstructed()
            : evaluator.isElement(head);
    return isData ? claim : null;
  }

  private Stream<ChoiceTree> leaves(Global membership) {
    return ChoiceTree.of(MembershipType.tree(membership), evaluator::constructed).leaves();
  }

  /** Null if the value is of another type. */
  private @Nullable ChoiceTree treeOf(Value value) {
    Value type = Types.of(value);
    return type == null || ChoiceType.of(evaluator.whnf(type)) == null
        ? null
        : ChoiceTree.of(value, evaluator::constructed);
  }

  private void explainEquation(Value left, Value right, List<Evidence> evidence) {
    Evidence fold = explainTest(left, right);
    fold = fold == null ? explainTest(right, left) : fold;
    if (fold != null) {
      evidence.add(fold);
    } else if (!(right instanceof Global stated && isTruthValue(stated))) {
      evidence.add(new Evidence.Sides(readback.show(left), readback.show(right)));
    }
  }

  /** Explains a call that folds a tree into one of two truth values, and gives the wrong one. */
  private @Nullable Evidence explainTest(Value side, Value expected) {
    if (!(expected instanceof Global truth && isTruthValue(truth))) {
      return null;
    }
    Value current = Evaluator.force(side);
    for (int round = 0; round < MOST_UNFOLDINGS && current instanceof Global call; round++) {
      if (!(call.constant().definition() instanceof Definition.Function function
          && function.tree() instanceof CaseTree.Introduce introduce
          && introduce.count() <= call.argumentCount())) {
        return null;
      }
      if (introduce.next() instanceof CaseTree.Split split) {
        ChoiceTree tree = treeOf(call.argument(split.slot()));
        return tree == null ? null : explainFold(call, split.slot(), tree, truth);
      }
      current = introduce.next() instanceof CaseTree.Leaf ? Reduction.unfoldOnce(call) : null;
    }
    return null;
  }

  private static boolean isTruthValue(Global value) {
    if (!value.isConstructed()) {
      return false;
    }
    List<Constant> all = value.constant().asConstructor().type().asData().constructors();
    return all.size() == 2
        && all.get(0).asConstructor().fields() + all.get(1).asConstructor().fields() == 0;
  }

  private Evidence explainFold(Global call, int slot, ChoiceTree tree, Global expected) {
    ChoiceTree leaf =
        tree.leaves()
            .filter(each -> !same(replace(call, slot, each.head()), expected))
            .findFirst()
            .orElse(null);
    if (leaf == null || !failsWithOneValue(call, slot, (Global) leaf.head(), expected)) {
      return absent(null, tree.leaves());
    }
    boolean bare = evaluator.whnf(leaf.element()) instanceof Global value && isTruthValue(value);
    return new Evidence.Offender(outcome(leaf), bare ? source(tree, leaf) : null);
  }

  /** Whether one failing value makes a choice fail whatever is on its other side. */
  private boolean failsWithOneValue(Global call, int slot, Global leaf, Global expected) {
    Definition.Constructor shape = leaf.constant().asConstructor();
    Constant fork = Objects.requireNonNull(ChoiceType.of(shape.type())).fork();
    Value[] parameters = Arrays.copyOf(leaf.arguments(), shape.parameters());
    Value choice = Evaluator.apply(new Global(fork, parameters), leaf, new Variable("_", null));
    try {
      return !same(replace(call, slot, choice), expected);
    } catch (TrialEnd needsOtherSide) {
      if (needsOtherSide.isAimed()) {
        throw needsOtherSide;
      }
      return false;
    }
  }

  /** Where the tree is a function applied to another tree, the value that it was applied to. */
  private @Nullable Value source(ChoiceTree tree, ChoiceTree leaf) {
    if (!(Evaluator.force(tree.value()) instanceof Global call
        && call.constant().definition() instanceof Definition.Function
        && call.argumentCount() > 0)) {
      return null;
    }
    ChoiceTree inner = treeOf(call.argument(call.argumentCount() - 1));
    if (inner == null) {
      return null;
    }
    for (ChoiceTree.Side side : leaf.path()) {
      inner = inner.kind() == ChoiceTree.Kind.FORK ? inner.part(side) : inner;
    }
    return inner.kind() == ChoiceTree.Kind.LEAF ? readback.show(inner.element()) : null;
  }

  private Evidence absent(@Nullable Value wanted, Stream<ChoiceTree> leaves) {
    List<ChoiceTree> first = leaves.limit(MOST_VALUES + 1).toList();
    List<Evidence.Outcome> outcomes = first.stream().limit(MOST_VALUES).map(this::outcome).toList();
    return new Evidence.Absent(wanted, outcomes, first.size() > MOST_VALUES);
  }

  private Evidence.Outcome outcome(ChoiceTree leaf) {
    return new Evidence.Outcome(readback.show(leaf.element()), leaf.path());
  }

  private boolean same(Value left, Value right) {
    return GroundValues.same(
        evaluator, GroundValues.key(evaluator, left), GroundValues.key(evaluator, right));
  }

  private static Value replace(Global call, int slot, Value argument) {
    Value[] arguments = call.arguments();
    arguments[slot] = argument;
    return new Global(call.constant(), arguments);
  }
}
