package ndprove.proof.tactic.induction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.match.Closing;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Types;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.proof.tactic.support.Constructors;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.reduction.ConstructorType;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * The hypotheses for parts of another type that hold values of the subject's, as a node's list of
 * subtrees does. Each is the induction principle of that other type, in whose cases the statement
 * is known of those values.
 *
 * @param parts the variables that the case's pattern binds
 */
record NestedHypotheses(RecursiveCall call, List<String> parts) {
  /** A new induction on a part takes the place of its principle, and is not quantified over it. */
  static ProofState withoutThatOf(Expression part, ProofState state) {
    Hypothesis subject = Variables.hypothesis(Syntax.nameOf(part), state.goal());
    if (subject == null) {
      return state;
    }
    List<String> principles = new ArrayList<>();
    for (Hypothesis other : state.goal().hypotheses()) {
      List<Variable> premises = new ArrayList<>();
      if (other.name().startsWith(Induction.HYPOTHESIS)
          && FunctionTypes.open(other.type(), premises) instanceof Value.Applied claim
          && claim.head() instanceof Variable motive
          && premises.indexOf(motive) == 0
          && Arrays.asList(claim.arguments()).contains(subject.value())) {
        principles.add(other.name());
      }
    }
    return LemmaLifting.hiding(state, principles, false);
  }

  ProofState addTo(ProofState start) {
    List<String> holders =
        parts.stream().filter(part -> holderOf(part, start.context()) != null).toList();
    ProofState state = start;
    for (String part : holders) {
      boolean isOnly =
          holders.size() == 1
              && Stream.of("", "1")
                  .noneMatch(number -> start.context().means(Induction.HYPOTHESIS + number));
      String name =
          Variables.fresh(
              Induction.HYPOTHESIS + (isOnly ? "" : "-" + part), taken -> false, state.context());
      try {
        state =
            add(name, part, state)
                .noting(
                    "%s is an induction over %s in which the statement holds of what is inside: `apply %s (λ %s → …)`"
                        .formatted(name, part, name, part));
      } catch (DiagnosticException cannotBeStated) {
        state = withoutHypothesis(part, state);
      }
    }
    for (String part : parts) {
      Value type = Objects.requireNonNull(start.context().local(part)).type();
      if (!holders.contains(part)
          && !call.covers(type, start.context())
          && Occurrences.any(
              FunctionTypes.resultOf(type),
              inner -> inner instanceof Global && call.covers(inner, start.context()))
          && TypeShape.of(type) != TypeShape.PROPOSITION) {
        state = withoutHypothesis(part, state);
      }
    }
    return state;
  }

  private static ProofState withoutHypothesis(String part, ProofState state) {
    return state.noting(
        "there is no hypothesis for what is inside %s; follow a function with `induction f x`, or use the theorem itself on it"
            .formatted(part));
  }

  /** The part's type, if a constructor of that has a field that the lemma can be called on. */
  private @Nullable Global holderOf(String part, Context context) {
    Value type = Objects.requireNonNull(context.local(part)).type();
    return Evaluator.whnf(type) instanceof Global holder
            && holder.constant().definition() instanceof Definition.Data data
            && !call.covers(holder, context)
            && data.constructors().stream()
                .flatMap(constructor -> ConstructorType.of(constructor, holder).fields().stream())
                .anyMatch(field -> call.covers(field.type(), context))
        ? holder
        : null;
  }

  /** {@code each : (part : T) (Q : T → Set) → cases → Q part}, with T's indices before each T. */
  private ProofState add(String name, String part, ProofState state) {
    Global holder = Objects.requireNonNull(holderOf(part, state.context()));
    Value family =
        new Global(
            holder.constant(),
            Arrays.copyOf(holder.arguments(), holder.constant().asData().parameters()));
    List<Variable> subject = new ArrayList<>();
    FunctionTypes.open(Objects.requireNonNull(Types.of(family)), subject);
    List<Binder> binders =
        new ArrayList<>(
            subject.stream()
                .map(index -> new Binder(index.name().equals("_") ? "i" : index.name(), true))
                .toList());
    subject.add(new Variable(part, Evaluator.apply(family, subject.toArray(Value.NONE))));
    binders.add(new Binder(part, false));
    Value sort = Objects.requireNonNullElse(Types.sortOf(state.target()), Universes.SET);
    Variable motive = new Variable("Q", Closing.pi(binders, subject, sort));
    String lemmaName = Variables.forLemma("each", state);
    List<String> parameters =
        new ArrayList<>(List.of(part, Variables.fresh("Q", taken -> false, state.context())));
    List<Constant> constructors = holder.constant().asData().constructors();
    constructors.forEach(
        one -> parameters.add(Variables.fresh("case", parameters::contains, state.context())));
    Value statement = Evaluator.apply(motive, subject.toArray(Value.NONE));
    List<ProofNode.Alternative> cases = new ArrayList<>();
    ProofState defining = state;
    for (int index = constructors.size() - 1; index >= 0; index--) {
      Branch branch =
          new Principle(call, state, holder, motive, lemmaName, parameters)
              .caseOf(constructors.get(index));
      statement = Closing.arrow(Binder.ANONYMOUS, branch.type(), statement);
      cases.add(0, branch.pattern());
      defining =
          defining.with(
              Objects.requireNonNull(branch.pattern().goal()),
              new ProofNode.Filling(branch.result(), List.of()));
    }
    Value whole =
        Closing.pi(binders, subject, Closing.pi(new Binder("Q", false), motive, statement));
    ProofState defined = defining;
    ProofNode use =
        ProofNode.WithSplit.naming(
            List.of(name), List.of(Trees.call(Trees.name(lemmaName), Trees.name(part))));
    return LemmaLifting.stating(
        state,
        whole,
        type -> {
          LocalLemma lemma = LocalLemma.of(lemmaName, type, Variables.explicit(parameters));
          return defined
              .with(lemma.body(), new ProofNode.PatternSplit(part, cases))
              .assign(new ProofNode.Where(lemma, use));
        });
  }

  /** What the principle asks for one constructor, and its own clause for that. */
  private record Branch(Value type, ProofNode.Alternative pattern, Expression result) {}

  /** {@code parameters} names the part, the motive, and a case for each constructor. */
  private record Principle(
      RecursiveCall call,
      ProofState state,
      Global holder,
      Variable motive,
      String name,
      List<String> parameters) {
    Branch caseOf(Constant constructor) {
      Context context = state.context();
      List<Binder> binders = new ArrayList<>();
      List<Variable> fields = new ArrayList<>();
      List<Value> premises = new ArrayList<>();
      List<Expression> proofs = new ArrayList<>();
      Value rest = Types.ofConstructor(constructor, holder);
      while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
        String own = Variables.fresh(Variables.suggest(pi), parameters::contains, context);
        Variable field = new Variable(own, pi.domain());
        binders.add(pi.binder().named(own));
        fields.add(field);
        context = context.bind(own, pi.binder().named(own), field);
        if (call.covers(pi.domain(), context)) {
          Expression proof =
              call.on(own, pi.domain(), state.goal().at(context, state.goal().place()));
          Probe probe = state.probe().at(context);
          premises.add(probe.infer(proof, false).type());
          probe.finish();
          proofs.add(proof);
        } else if (Evaluator.whnf(pi.domain()) instanceof Global inner
            && RecursiveCall.haveSameParameters(inner, holder)) {
          premises.add(motiveAt(field, inner));
          List<Expression> passed = parameters.stream().skip(1).map(Syntax::variable).toList();
          proofs.add(Trees.call(Trees.call(Trees.name(name), Trees.name(own)), passed));
        }
        rest = pi.instantiate(field);
      }
      Value[] ofType = Arrays.copyOf(holder.arguments(), constructor.asConstructor().parameters());
      Value built =
          Evaluator.apply(Evaluator.apply(constructor.value(), ofType), fields.toArray(Value.NONE));
      Value type = motiveAt(built, (Global) Evaluator.whnf(rest));
      for (int index = premises.size() - 1; index >= 0; index--) {
        type = Closing.arrow(Binder.ANONYMOUS, premises.get(index), type);
      }
      List<Argument> arguments = binders.stream().map(Syntax::variable).toList();
      Expression method = Trees.name(parameters.get(2 + constructor.asConstructor().index()));
      return new Branch(
          Closing.pi(binders, fields, type),
          ProofNode.Alternative.of(
              Constructors.apply(constructor, holder, arguments, state.context()),
              binders.stream().map(Binder::name).toList()),
          Trees.call(Trees.apply(method, arguments), proofs));
    }

    private Value motiveAt(Value value, Global type) {
      Value[] indices =
          Arrays.copyOfRange(
              type.arguments(), type.constant().asData().parameters(), type.argumentCount());
      return Evaluator.apply(Evaluator.apply(motive, indices), value);
    }
  }
}
