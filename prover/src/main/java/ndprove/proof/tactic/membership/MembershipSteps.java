package ndprove.proof.tactic.membership;

import java.util.List;
import java.util.stream.Stream;
import ndprove.choice.ChoiceTree;
import ndprove.choice.MembershipType;
import ndprove.elab.core.Equality;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Closing;
import ndprove.kernel.Binder;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.CompleteTerm;
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.LibraryName;
import ndprove.proof.tactic.support.NewNames;
import ndprove.proof.tactic.support.ValueWriter;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/** {@code via} and {@code every}. */
public record MembershipSteps(ProofState state) {
  public ProofState via(Expression written) {
    Global claim =
        Evaluator.whnf(state.target()) instanceof Global type && MembershipType.isClaim(type)
            ? type
            : null;
    Global call = claim == null ? null : TreeLemmas.mappingOf(MembershipType.tree(claim));
    if (claim == null || call == null) {
      List<String> advice =
          claim == null
              ? Advice.onShape(state.target())
              : ChoiceTree.of(MembershipType.tree(claim)).kind() == ChoiceTree.Kind.STUCK
                  ? Advice.onStuck(state.context(), MembershipType.tree(claim))
                  : List.of("Try `left`, `right` or `ndrefl`.");
      throw unfit("via", "y ∈ f *$* t or y ∈ f $* t", advice);
    }
    Value function = TreeLemmas.fromEnd(call, 1);
    Value tree = TreeLemmas.fromEnd(call, 0);
    CompleteTerm between = CompleteTerm.of(state, written, call.argument(0));
    boolean isMap = call.constant().name().equals(TreeLemmas.MAP);
    LibraryName lemma = TreeLemmas.about(call.constant(), isMap ? "∈-$*" : "∈-bind", state);
    List<GoalId> goals = isMap ? List.of(GoalId.fresh()) : List.of(GoalId.fresh(), GoalId.fresh());
    Value image = Evaluator.apply(function, between.typed().value());
    return ValueWriter.best(
        lemma.state(),
        writer -> {
          Expression proof =
              Trees.call(
                  Trees.call(
                      lemma.syntax(), writer.write(function), between.syntax(), writer.write(tree)),
                  goals.stream().map(GoalId::hole).toList());
          return !isMap || Conversion.equal(image, MembershipType.element(claim))
              ? writer.state().fill(proof, goals)
              : new MembershipSteps(writer.state())
                  .byEquation(claim, new Typed(image, call.argument(1)), proof, goals.get(0));
        });
  }

  /** Proves {@code y ∈ t} from a proof of {@code image ∈ t}, and a goal {@code y ≡ image}. */
  private ProofState byEquation(Global claim, Typed image, Expression proof, GoalId inProof) {
    Equality equality = EquationType.inUse(state);
    Variable element = new Variable("w", image.type());
    Global premise = (Global) equality.between(Typed.of(element), image.value());
    Value rest = Closing.arrow(Binder.ANONYMOUS, premise, about(element, claim));
    Value statement =
        Closing.pi(
            new Binder("w", true),
            element,
            Closing.arrow(Binder.ANONYMOUS, about(image.value(), claim), rest));
    String name = Variables.forLemma("image", state);
    GoalId equation = GoalId.fresh();
    ProofNode use =
        new ProofNode.Filling(
            Trees.call(Trees.name(name), proof, equation.hole()), List.of(inProof, equation));
    return LemmaLifting.stating(
        state,
        statement,
        type -> {
          LocalLemma lemma =
              LocalLemma.of(name, type, Variables.explicit(List.of("given", "equation")));
          return new EquationType(premise)
              .define(lemma, "equation", Trees.name("given"), state)
              .assign(new ProofNode.Where(lemma, use));
        });
  }

  private static Global about(Value element, Global claim) {
    Value[] arguments = claim.arguments();
    arguments[arguments.length - 2] = element;
    return new Global(claim.constant(), arguments);
  }

  public ProofState every(List<String> given) {
    EquationType goal = EquationType.of(state.target());
    Global call = goal == null ? null : TreeLemmas.callOf(goal.left(), "_satisfy_", "always");
    if (goal == null || call == null || !isTrue(goal.right())) {
      throw unfit(
          "every",
          "t satisfy p ≡ tt or always t ≡ tt",
          goal == null ? Advice.onShape(state.target()) : List.of());
    }
    NewNames names = new NewNames(given, state.goal(), null);
    List<Binding> bindings =
        Stream.of(names.next("y"), names.next("m"))
            .map(name -> Trees.variable(name, false))
            .toList();
    names.finish("the value, and the proof that it is in the tree");
    boolean isAlways = call.argumentCount() == 1;
    LibraryName lemma =
        TreeLemmas.about(call.constant(), isAlways ? "always-from-∈" : "satisfy-from-∈", state);
    List<Value> arguments =
        isAlways
            ? List.of(call.argument(0))
            : List.of(TreeLemmas.fromEnd(call, 0), TreeLemmas.fromEnd(call, 1));
    GoalId body = GoalId.fresh();
    return ValueWriter.best(
        lemma.state(),
        writer -> {
          Expression applied =
              Trees.call(lemma.syntax(), arguments.stream().map(writer::write).toList());
          return writer
              .state()
              .fill(Trees.call(applied, Trees.lambda(bindings, body.hole())), List.of(body));
        });
  }

  // The prelude's booleans and Agda's built-in ones have their constructors in opposite orders.
  private static boolean isTrue(Value truth) {
    return Evaluator.whnf(truth) instanceof Global value
        && List.of("tt", "true").contains(value.constant().name());
  }

  private DiagnosticException unfit(String step, String form, List<String> advice) {
    return StepFailure.of(
        "`%s` needs a goal of the form %s, and this is %s"
            .formatted(step, form, state.context().show(state.shown())),
        advice);
  }
}
