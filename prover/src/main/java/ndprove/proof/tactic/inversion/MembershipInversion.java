package ndprove.proof.tactic.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.choice.ChoiceTree;
import ndprove.choice.MembershipType;
import ndprove.elab.context.Context;
import ndprove.elab.core.FunctionTypes;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.proof.tactic.membership.TreeLemmas;
import ndprove.proof.tactic.split.Absurdity;
import ndprove.proof.tactic.split.CaseAnalysis;
import ndprove.proof.tactic.support.Constructors;
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.LibraryName;
import ndprove.proof.tactic.support.NewNames;
import ndprove.proof.tactic.support.ValueWriter;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** {@code invert} on {@code y ∈ t}. */
record MembershipInversion(InvertedHypothesis hypothesis, Global claim) {
  /** Null if the tree shows no constructor and no mapping. */
  @Nullable ProofState run() {
    Value tree = MembershipType.tree(claim);
    ChoiceTree.Kind kind = ChoiceTree.of(tree).kind();
    // What is shown counts, unless there are names for more than that has parts.
    Global mapping =
        kind == ChoiceTree.Kind.STUCK || hypothesis.given().size() > 1
            ? TreeLemmas.mappingOf(tree)
            : TreeLemmas.callOf(PartialEvaluation.tidy(tree), TreeLemmas.MAP, TreeLemmas.BIND);
    if (mapping != null) {
      return throughMapping(mapping);
    }
    MembershipType relation = Objects.requireNonNull(MembershipType.of(claim.constant()));
    ProofState state = LibraryName.reaching(hypothesis.state(), relation.here().value());
    return switch (kind) {
      case FAILURE -> Absurdity.run(state, hypothesis.syntax());
      case FORK ->
          hypothesis.intoCases(
              state, hypothesis.syntax(), List.of(relation.left(), relation.right()), claim);
      case LEAF -> atLeaf(state, relation);
      case STUCK -> null;
    };
  }

  private ProofState atLeaf(ProofState state, MembershipType relation) {
    NewNames names = hypothesis.names();
    Value element = ChoiceTree.of(MembershipType.tree(claim)).element();
    if (names.givenCount() == 0 && isReplaceableBy(element)) {
      Expression here = Constructors.pattern(relation.here(), claim, List.of(), state.context());
      return CaseAnalysis.by(
          state, hypothesis.syntax(), List.of(ProofNode.Alternative.of(here, List.of())));
    }
    String equation = names.next(hypothesis.name());
    names.finish("the equation with the one value");
    LibraryName lemma = TreeLemmas.about(claim.constant(), "∈-Val-inverse", state);
    Expression proof = Trees.call(lemma.syntax(), hypothesis.syntax());
    return hypothesis.dropped(
        InvertedHypothesis.naming(equation, proof, lemma.state()), List.of(equation));
  }

  private boolean isReplaceableBy(Value... values) {
    return Evaluator.whnf(MembershipType.element(claim)) instanceof Variable variable
        && !Occurrences.any(values, part -> part == variable);
  }

  private ProofState throughMapping(Global call) {
    Value function = TreeLemmas.fromEnd(call, 1);
    Value tree = TreeLemmas.fromEnd(call, 0);
    boolean isMap = call.constant().name().equals(TreeLemmas.MAP);
    NewNames names = hypothesis.names();
    boolean replaces = isMap && names.givenCount() < 3 && isReplaceableBy(function, tree);
    List<String> parts = new ArrayList<>();
    parts.add(names.nextBeside(nameOfArgument(function, call.argument(0))));
    parts.add(replaces ? names.next(hypothesis.name()) : names.nextBeside(hypothesis.name()));
    if (!replaces) {
      parts.add(names.next(hypothesis.name()));
    }
    names.finish(
        "a value x, the proof of x ∈ t, and "
            + (isMap ? "the equation y ≡ f x" : "that of y ∈ f x"));
    LibraryName lemma =
        TreeLemmas.about(
            call.constant(), isMap ? "∈-$*-inverse" : "∈-*$*-inverse", hypothesis.state());
    Global triple = (Global) FunctionTypes.resultOf(lemma.constant().type());
    Constant pair = triple.constant().asData().constructors().get(0);
    Constant reflexivity = EquationType.inUse(lemma.state()).type().asData().constructors().get(0);
    ProofState state =
        LibraryName.reaching(
            LibraryName.reaching(lemma.state(), pair.value()), reflexivity.value());
    Context context = state.context();
    Expression pattern =
        replaces ? new LibraryName(state, reflexivity).syntax() : Trees.name(parts.get(2));
    for (int index = 1; index >= 0; index--) {
      pattern =
          Constructors.pattern(
              pair, triple, List.of(Trees.name(parts.get(index)), pattern), context);
    }
    List<ProofNode.Alternative> only = List.of(ProofNode.Alternative.of(pattern, parts));
    ProofState split =
        ValueWriter.best(
            state,
            writer ->
                CaseAnalysis.by(
                    state,
                    Trees.call(
                        lemma.syntax(),
                        writer.write(function),
                        writer.write(tree),
                        hypothesis.syntax()),
                    only));
    return hypothesis.dropped(split, parts);
  }

  private static String nameOfArgument(Value function, Value type) {
    return Evaluator.force(function) instanceof Value.Lambda lambda
            && !lambda.binder().name().equals("_")
        ? lambda.binder().name()
        : TypeShape.of(type).usualName();
  }
}
