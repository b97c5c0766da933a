package ndprove.search.refute;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Reduction;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** Finds what to tell the user about why a claim fails. It goes by shapes and knows no name. */
final class Explainer {
  private static final int MOST_VALUES = 6;
  private static final int MOST_UNFOLDINGS = 4;

  private final Machine machine;
  private final Readout readout;

  Explainer(Machine machine, Readout readout) {
    this.machine = machine;
    this.readout = readout;
  }

  List<Evidence> explain(List<Decider.Input> inputs, Value claim) {
    List<Evidence> evidence = new ArrayList<>();
    try {
      for (Decider.Input input : inputs) {
        Value type = machine.whnf(input.unknown().variable.type());
        Membership membership = membership(type);
        if (membership != null) {
          explainMember(membership, evidence);
        }
      }
      Membership membership = membership(claim);
      if (membership != null) {
        evidence.add(absent(readout.show(membership.value()), membership.tree()));
      } else if (claim instanceof Global type && isEquation(type)) {
        Value[] arguments = type.arguments();
        explainEquation(arguments[arguments.length - 2], arguments[arguments.length - 1], evidence);
      }
      return List.copyOf(evidence);
    } catch (Stop | StackOverflowError beyondReach) {
      // The counterexample stands, though its values are too costly or cannot be computed in full.
      return List.copyOf(evidence);
    }
  }

  private record Membership(Value value, ChoiceTree tree) {}

  /** Reads a family with a constructor for a leaf and one for each side of a choice. */
  private @Nullable Membership membership(Value type) {
    if (!(type instanceof Global global
        && global.constant().definition() instanceof Definition.Data data
        && data.constructors().size() == 3
        && Plainness.isIndexed(global)
        && global.arguments().length >= 2)) {
      return null;
    }
    Value[] arguments = global.arguments();
    ChoiceTree tree = ChoiceTree.of(machine, arguments[arguments.length - 1]);
    Value value = arguments[arguments.length - 2];
    Value head = machine.whnf(value);
    Unknown unknown = machine.unknownOf(head);
    boolean isData =
        head instanceof Value.Natural
            || (head instanceof Global constructed && constructed.isConstructed())
            || (unknown != null && unknown.elementOf != null);
    return tree != null && isData ? new Membership(value, tree) : null;
  }

  private static boolean isEquation(Global type) {
    if (!(type.constant().definition() instanceof Definition.Data data)
        || data.constructors().size() != 1
        || !Plainness.isIndexed(type)
        || type.arguments().length < 2) {
      return false;
    }
    Value result = Evaluator.whnf(Types.ofConstructor(data.constructors().get(0), type));
    while (result instanceof Value.Pi pi) {
      result = Evaluator.whnf(pi.instantiate(pi.fresh()));
    }
    Value[] arguments = ((Global) result).arguments();
    return FoldedEquality.holds(arguments[arguments.length - 2], arguments[arguments.length - 1]);
  }

  private void explainMember(Membership membership, List<Evidence> evidence) {
    for (ChoiceTree.Leaf leaf :
        membership.tree().leaves(candidate -> same(candidate.value(), membership.value()), 1)) {
      evidence.add(new Evidence.Member(outcome(leaf)));
    }
  }

  private void explainEquation(Value left, Value right, List<Evidence> evidence) {
    Evidence fold = explainTest(left, right);
    fold = fold == null ? explainTest(right, left) : fold;
    if (fold != null) {
      evidence.add(fold);
    } else if (!(right instanceof Global stated && isTruthValue(stated))) {
      evidence.add(new Evidence.Sides(readout.show(left), readout.show(right)));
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
          && introduce.count() <= call.arguments().length)) {
        return null;
      }
      if (introduce.next() instanceof CaseTree.Split split) {
        ChoiceTree tree = ChoiceTree.of(machine, call.arguments()[split.slot()]);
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
    List<ChoiceTree.Leaf> failing =
        tree.leaves(leaf -> !same(replace(call, slot, leaf.node()), expected), 1);
    if (failing.isEmpty() || !failsWithOneValue(call, slot, tree, failing.get(0), expected)) {
      return absent(null, tree);
    }
    ChoiceTree.Leaf leaf = failing.get(0);
    boolean bare = machine.whnf(leaf.value()) instanceof Global value && isTruthValue(value);
    return new Evidence.Offender(outcome(leaf), bare ? source(tree, leaf) : null);
  }

  /** Whether one failing value makes a choice fail whatever is on its other side. */
  private boolean failsWithOneValue(
      Global call, int slot, ChoiceTree tree, ChoiceTree.Leaf leaf, Global expected) {
    Variable anything = new Variable("_", null);
    try {
      return !same(replace(call, slot, tree.choice(leaf.node(), anything)), expected);
    } catch (Stop needsOtherSide) {
      if (needsOtherSide.isAimed()) {
        throw needsOtherSide;
      }
      return false;
    }
  }

  /** Where the tree is a function applied to another tree, the value that it was applied to. */
  private @Nullable Value source(ChoiceTree tree, ChoiceTree.Leaf leaf) {
    if (!(Evaluator.force(tree.root()) instanceof Global call
        && call.constant().definition() instanceof Definition.Function
        && call.arguments().length > 0)) {
      return null;
    }
    ChoiceTree inner = ChoiceTree.of(machine, call.arguments()[call.arguments().length - 1]);
    Value value = inner == null ? null : inner.valueAlong(leaf.path());
    return value == null ? null : readout.show(value);
  }

  private Evidence absent(@Nullable Value wanted, ChoiceTree tree) {
    List<ChoiceTree.Leaf> leaves = tree.leaves(leaf -> true, MOST_VALUES + 1);
    List<Evidence.Outcome> outcomes = new ArrayList<>();
    for (ChoiceTree.Leaf leaf : leaves.subList(0, Math.min(MOST_VALUES, leaves.size()))) {
      outcomes.add(outcome(leaf));
    }
    return new Evidence.Absent(wanted, List.copyOf(outcomes), leaves.size() > MOST_VALUES);
  }

  private Evidence.Outcome outcome(ChoiceTree.Leaf leaf) {
    return new Evidence.Outcome(readout.show(leaf.value()), leaf.path());
  }

  private boolean same(Value left, Value right) {
    return Ground.same(machine, Ground.key(machine, left), Ground.key(machine, right));
  }

  private static Value replace(Global call, int slot, Value argument) {
    Value[] arguments = call.arguments().clone();
    arguments[slot] = argument;
    return new Global(call.constant(), arguments);
  }
}
