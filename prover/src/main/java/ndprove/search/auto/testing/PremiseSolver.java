package ndprove.search.auto.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import ndprove.choice.ChoiceTree;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.testing.Sampler;

/**
 * Meets the premises that random values almost never do, by computing a variable from the others:
 * {@code x ≡ e} by evaluating e, and {@code x ∈ tree} by picking a leaf.
 */
final class PremiseSolver {
  /** The pattern's variables are read off the source, or off one of its leaves. */
  private record Equation(Form pattern, Form source, boolean isTree) {}

  private final Sampler sampler;
  private final Samples.Layout layout;
  private final List<Predicate<Value[]>> steps = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(0);

  PremiseSolver(Theory theory, Sampler sampler, Samples.Layout layout, List<Form> premises) {
    this.sampler = sampler;
    this.layout = layout;
    List<Form> unsolved = new ArrayList<>(premises);
    Map<Form, Equation> pending = new LinkedHashMap<>();
    Set<Local> defined = new HashSet<>();
    for (Form premise : premises) {
      boolean isTree = theory.logic().isMembership(premise);
      if (isTree || theory.isEquation(premise)) {
        boolean isReversed = !isTree && premise.fromEnd(1).isCall();
        Form pattern = premise.fromEnd(isReversed ? 0 : 1);
        Form source = premise.fromEnd(isReversed ? 1 : 0);
        Set<Local> own = new HashSet<>();
        if (isPattern(pattern, own)
            && !own.isEmpty()
            && Collections.disjoint(own, defined)
            && Collections.disjoint(own, Forms.locals(source))) {
          defined.addAll(own);
          pending.put(premise, new Equation(pattern, source, isTree));
        }
      }
    }
    for (int round = pending.size(); round > 0; round--) {
      pending.forEach(
          (premise, equation) -> {
            if (Collections.disjoint(Forms.locals(equation.source()), defined)
                && unsolved.remove(premise)) {
              steps.add(solving(equation));
              defined.removeAll(Forms.locals(equation.pattern()));
            }
          });
    }
    for (Form premise : unsolved) {
      steps.add(isAboutMembers(premise, theory) ? atEachLeaf(premise) : checking(premise));
    }
  }

  /** Whether it has the form {@code ∀ x → x ∈ tree → claim}, with no further variables. */
  static boolean isAboutMembers(Form premise, Theory theory) {
    Form rest = premise.isFunctionType() ? premise.argument(1) : premise;
    return rest.isFunctionType()
        && !Binders.isDependent(rest)
        && !rest.argument(1).isFunctionType()
        && theory.logic().isMembership(rest.argument(0))
        && rest.argument(0).fromEnd(0).isClosed()
        && rest.argument(0).fromEnd(1).equals(Form.of(new Head.Bound(0)));
  }

  private Predicate<Value[]> checking(Form premise) {
    Function<Value[], Value> claim = layout.compile(premise);
    return row -> sampler.holds(claim.apply(row));
  }

  private Predicate<Value[]> atEachLeaf(Form premise) {
    Local member = new Local("x", premise.argument(0));
    Form implication = premise.open(member.form());
    Function<Value[], Value> tree = layout.compile(implication.argument(0).fromEnd(0));
    Function<Value[], Value> claim =
        layout.compile(Binders.lambda(member, implication.open(member.form())));
    return row ->
        holdsOfAll(claim.apply(row), ChoiceTree.of(tree.apply(row), sampler::constructed));
  }

  private boolean holdsOfAll(Value claim, ChoiceTree tree) {
    if (tree.kind() != ChoiceTree.Kind.FORK) {
      return tree.kind() != ChoiceTree.Kind.LEAF
          || sampler.holds(Evaluator.apply(claim, tree.element()));
    }
    return holdsOfAll(claim, tree.part(ChoiceTree.Side.LEFT))
        && holdsOfAll(claim, tree.part(ChoiceTree.Side.RIGHT));
  }

  private static boolean isPattern(Form form, Set<Local> variables) {
    Local variable = form.local();
    return variable == null
        ? form.isConstructed()
            && form.fields().stream().allMatch(part -> isPattern(part, variables))
        : !variable.isTypeOrLevel() && variables.add(variable);
  }

  /** Changes the row so that the premises hold. False if that is not possible. */
  boolean meet(Value[] row) {
    for (Predicate<Value[]> step : steps) {
      if (!step.test(row)) {
        return false;
      }
    }
    return true;
  }

  private Predicate<Value[]> solving(Equation equation) {
    Function<Value[], Value> source = layout.compile(equation.source());
    return equation.isTree()
        ? row ->
            pick(equation.pattern(), ChoiceTree.of(source.apply(row), sampler::constructed), row)
        : row -> assign(equation.pattern(), source.apply(row), row);
  }

  private boolean pick(Form pattern, ChoiceTree tree, Value[] row) {
    if (tree.kind() != ChoiceTree.Kind.FORK) {
      return tree.kind() == ChoiceTree.Kind.LEAF && assign(pattern, tree.element(), row);
    }
    ChoiceTree left = tree.part(ChoiceTree.Side.LEFT);
    ChoiceTree right = tree.part(ChoiceTree.Side.RIGHT);
    return random.nextBoolean()
        ? pick(pattern, left, row) || pick(pattern, right, row)
        : pick(pattern, right, row) || pick(pattern, left, row);
  }

  private boolean assign(Form pattern, Value value, Value[] row) {
    Local variable = pattern.local();
    if (variable != null) {
      row[layout.indexOf(variable)] = value;
      return true;
    }
    Global constructed = sampler.constructed(value);
    Value[] fields = constructed.fields();
    boolean fits = constructed.constant() == ((Symbol) pattern.head()).constant();
    for (int index = 0; fits && index < fields.length; index++) {
      fits = assign(pattern.fields().get(index), fields[index], row);
    }
    return fits;
  }
}
