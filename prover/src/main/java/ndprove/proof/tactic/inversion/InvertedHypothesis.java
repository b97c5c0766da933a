package ndprove.proof.tactic.inversion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.state.ProofState;
import ndprove.proof.tactic.split.CaseAnalysis;
import ndprove.proof.tactic.support.Constructors;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.NewNames;
import ndprove.proof.tactic.support.ValueWriter;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/**
 * The hypothesis that {@code invert} takes apart, and the names that the user has for its parts.
 */
record InvertedHypothesis(ProofState state, String name, Value type, List<String> given) {
  Expression syntax() {
    return Trees.name(name);
  }

  NewNames names() {
    return new NewNames(given, state.goal(), name);
  }

  /** The names for two cases, each of which has one proof. One name serves for both. */
  List<String> namesOfCases() {
    NewNames first = new NewNames(given.subList(0, Math.min(1, given.size())), state.goal(), name);
    NewNames second =
        new NewNames(given.subList(given.size() < 2 ? 0 : 1, given.size()), state.goal(), name);
    List<String> names = List.of(first.next(name), second.next(name));
    second.finish("the proof in each of two cases");
    return names;
  }

  /** Takes the hypothesis out of a goal in which its parts have these names. */
  ProofState dropped(ProofState next, Collection<String> parts) {
    Hypothesis old = parts.contains(name) ? null : Variables.hypothesis(name, next.goal());
    return old == null ? next : LemmaLifting.hiding(next, List.of(name), false);
  }

  /** The same in each case of a split. */
  ProofState dropped(ProofState split, List<GoalId> cases, List<String> parts) {
    ProofState next = split;
    for (int index = 0; index < cases.size(); index++) {
      List<String> own = List.of(parts.get(index));
      next = next.on(cases.get(index), inCase -> dropped(inCase, own));
    }
    return next;
  }

  /** One goal for each of two constructors, whose last field gets a name. */
  ProofState intoCases(
      ProofState start, Expression subject, List<Constant> constructors, Global of) {
    List<String> names = namesOfCases();
    List<ProofNode.Alternative> cases = new ArrayList<>();
    for (int index = 0; index < 2; index++) {
      List<Expression> last = List.of(Trees.name(names.get(index)));
      cases.add(
          ProofNode.Alternative.of(
              Constructors.pattern(constructors.get(index), of, last, start.context()),
              List.of(names.get(index))));
    }
    List<GoalId> goals = cases.stream().map(one -> Objects.requireNonNull(one.goal())).toList();
    return dropped(CaseAnalysis.by(start, subject, cases), goals, names);
  }

  /** The order in which to derive parts: one that takes the hypothesis's name comes last. */
  List<Integer> orderOf(List<String> parts) {
    return IntStream.range(0, parts.size())
        .boxed()
        .sorted(Comparator.comparing(index -> parts.get(index).equals(name)))
        .toList();
  }

  /** Makes a hypothesis of a term. */
  static ProofState naming(String part, Expression proof, ProofState state) {
    return LemmaLifting.toClause(state, fact -> false)
        .assign(ProofNode.WithSplit.naming(List.of(part), List.of(proof)));
  }

  /**
   * The same for a lemma that is applied to these arguments; {@code define} gives it its clauses.
   */
  static ProofState byLemma(
      ProofState before,
      String part,
      Value statement,
      List<String> parameters,
      BiFunction<LocalLemma, ProofState, ProofState> define,
      Function<ValueWriter, List<Expression>> arguments) {
    ProofState state = LemmaLifting.toClause(before, fact -> false);
    String lemmaName = Variables.forLemma("inverse", state);
    return ValueWriter.best(
        state,
        writer -> {
          LocalLemma lemma =
              LocalLemma.of(lemmaName, writer.write(statement), Variables.explicit(parameters));
          Expression proof = Trees.call(Trees.name(lemmaName), arguments.apply(writer));
          return define
              .apply(lemma, state)
              .assign(
                  new ProofNode.Where(
                      lemma, ProofNode.WithSplit.naming(List.of(part), List.of(proof))));
        });
  }
}
