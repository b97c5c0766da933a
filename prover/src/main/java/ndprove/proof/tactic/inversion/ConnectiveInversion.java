package ndprove.proof.tactic.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.Origin;
import ndprove.elab.match.Closing;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.LibraryName;
import ndprove.proof.tactic.support.NewNames;
import ndprove.proof.tactic.support.ValueWriter;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * {@code invert} on an equation such as {@code a && b ≡ tt}. A connective is known by its truth
 * table, so any library's will do.
 */
record ConnectiveInversion(InvertedHypothesis hypothesis, EquationType equation) {
  // The prelude's module with lemmas for the commonest cases, which make for shorter proofs.
  private static final String LEMMAS = "bool-thms";

  /** Null unless the equation fixes each operand, or rules out just one choice of them. */
  @Nullable ProofState run() {
    if (!(Evaluator.whnf(equation.carrier()) instanceof Global type
        && TypeShape.of(type) == TypeShape.ENUMERATION
        && type.argumentCount() == 0
        && type.constant().asData().constructors().size() == 2
        && Evaluator.whnf(equation.left()) instanceof Global call
        && call.constant().definition() instanceof Definition.Function
        && isConnective(call, type))) {
      return null;
    }
    List<Value> truths =
        type.constant().asData().constructors().stream().<Value>map(Constant::value).toList();
    List<List<Value>> rows = List.of(List.of());
    for (int count = 0; count < call.argumentCount(); count++) {
      rows =
          rows.stream()
              .flatMap(
                  row ->
                      truths.stream()
                          .map(truth -> Stream.concat(row.stream(), Stream.of(truth)).toList()))
              .toList();
    }
    Map<Boolean, List<List<Value>>> table =
        rows.stream().collect(Collectors.partitioningBy(row -> holds(call, row)));
    List<List<Value>> holding = table.getOrDefault(true, List.of());
    List<List<Value>> failing = table.getOrDefault(false, List.of());
    if (holding.size() == 1) {
      return conjunction(call, holding.get(0), truths);
    }
    return failing.size() == 1 && call.argumentCount() == 2
        ? disjunction(
            call,
            failing.get(0).stream().map(truth -> truths.get(1 - truths.indexOf(truth))).toList(),
            truths)
        : null;
  }

  private static boolean isConnective(Global call, Global type) {
    List<Variable> operands = new ArrayList<>();
    FunctionTypes.open(call.constant().type(), operands);
    return operands.size() == call.argumentCount()
        && operands.size() <= 2
        && operands.stream().allMatch(operand -> Conversion.equal(operand.type(), type));
  }

  private boolean holds(Global call, List<? extends Value> operands) {
    return Conversion.equal(
        new Global(call.constant(), operands.toArray(Value.NONE)), equation.right());
  }

  /** Each operand has its value in {@code row}. */
  private ProofState conjunction(Global call, List<Value> row, List<Value> truths) {
    NewNames names = hypothesis.names();
    List<String> parts = new ArrayList<>();
    for (int index = 0; index < row.size(); index++) {
      parts.add(
          row.size() == 1 ? names.next(hypothesis.name()) : names.nextBeside(hypothesis.name()));
    }
    names.finish("an equation for each operand");
    ProofState state = hypothesis.state();
    for (int index : hypothesis.orderOf(parts)) {
      LibraryName lemma = fromPrelude(index == 0 ? "&&-fst" : "&&-snd", call, state);
      List<Variable> operands = operandsFor(call);
      state =
          lemma != null
              ? ValueWriter.best(
                  lemma.state(),
                  writer ->
                      InvertedHypothesis.naming(
                          parts.get(index), use(lemma, writer), writer.state()))
              : InvertedHypothesis.byLemma(
                  state,
                  parts.get(index),
                  statement(call, operands, equation.between(operands.get(index), row.get(index))),
                  parametersFor(call),
                  (own, at) ->
                      byTable(
                          own.body(),
                          call,
                          List.of(),
                          truths,
                          any -> equation.reflexivity(at.context()),
                          at),
                  this::arguments);
    }
    return hypothesis.dropped(state, parts);
  }

  /** One operand or the other has its value in {@code row}. */
  private ProofState disjunction(Global call, List<Value> row, List<Value> truths) {
    ProofState state = hypothesis.state();
    LibraryName known = fromPrelude("||-split", call, state);
    if (known != null) {
      Global sum = (Global) FunctionTypes.resultOf(known.constant().type());
      List<Constant> sides = sum.constant().asData().constructors();
      return ValueWriter.best(
          LibraryName.reaching(known.state(), sides.get(0).value()),
          writer -> hypothesis.intoCases(writer.state(), use(known, writer), sides, sum));
    }
    List<Variable> operands = operandsFor(call);
    Value rest = state.target();
    for (int index = 1; index >= 0; index--) {
      Value inCase =
          Closing.arrow(
              Binder.ANONYMOUS,
              equation.between(operands.get(index), row.get(index)),
              state.target());
      rest = Closing.arrow(Binder.ANONYMOUS, inCase, rest);
    }
    List<String> names = hypothesis.namesOfCases();
    List<GoalId> goals = List.of(GoalId.fresh(), GoalId.fresh());
    List<String> cases = List.of("on-first", "on-second");
    List<Binder> parameters =
        Variables.explicit(Stream.concat(parametersFor(call).stream(), cases.stream()).toList());
    String name = Variables.forLemma("either", state);
    Value statement = statement(call, operands, rest);
    Function<List<Value>, Expression> result =
        chosen ->
            Trees.call(
                Trees.name(cases.get(chosen.get(0) == row.get(0) ? 0 : 1)),
                equation.reflexivity(state.context()));
    ProofState split =
        ValueWriter.best(
            state,
            writer -> {
              LocalLemma lemma = LocalLemma.of(name, writer.require(statement), parameters);
              Expression use = Trees.call(Trees.name(name), arguments(writer));
              for (int index = 0; index < 2; index++) {
                use =
                    Trees.call(
                        use,
                        Trees.lambda(
                            List.of(Trees.variable(names.get(index), false)),
                            goals.get(index).hole()));
              }
              return byTable(lemma.body(), call, List.of(), truths, result, state)
                  .assign(new ProofNode.Where(lemma, new ProofNode.Filling(use, goals)));
            });
    return hypothesis.dropped(split, goals, names);
  }

  /** The lemma, if its premise is this very connective with this result. */
  private @Nullable LibraryName fromPrelude(String name, Global call, ProofState state) {
    LibraryName lemma =
        Origin.of(call.constant()).module().equals("bool")
            ? LibraryName.find(state, LEMMAS, name)
            : null;
    Value premise =
        lemma == null || call.argumentCount() != 2
            ? null
            : Types.applied(lemma.constant().type(), call.arguments());
    return premise instanceof Value.Pi pi && Conversion.equal(pi.domain(), equation.type())
        ? lemma
        : null;
  }

  private Expression use(LibraryName lemma, ValueWriter writer) {
    List<Expression> arguments = arguments(writer);
    return Trees.apply(
        lemma.syntax(),
        List.of(
            Trees.hidden(arguments.get(0)),
            Trees.hidden(arguments.get(1)),
            Argument.explicit(arguments.get(2))));
  }

  /**
   * The operands and the hypothesis, whose variables may be new since an earlier part was named.
   */
  private List<Expression> arguments(ValueWriter writer) {
    Value type = Objects.requireNonNull(writer.context().local(hypothesis.name())).type();
    Global call = (Global) Evaluator.whnf(Objects.requireNonNull(EquationType.of(type)).left());
    return Stream.concat(
            Arrays.stream(call.arguments()).map(writer::require), Stream.of(hypothesis.syntax()))
        .toList();
  }

  private List<Variable> operandsFor(Global call) {
    return parametersFor(call).stream()
        .limit(call.argumentCount())
        .map(name -> new Variable(name, equation.carrier()))
        .toList();
  }

  private static List<String> parametersFor(Global call) {
    return call.argumentCount() == 1 ? List.of("p", "equation") : List.of("p", "q", "equation");
  }

  private Value statement(Global call, List<Variable> operands, Value conclusion) {
    Value premise =
        equation.between(
            new Global(call.constant(), operands.toArray(Value.NONE)), equation.right());
    List<Binder> binders = Variables.explicit(operands.stream().map(Variable::name).toList());
    return Closing.pi(binders, operands, Closing.arrow(Binder.ANONYMOUS, premise, conclusion));
  }

  /**
   * A clause for each row that starts with {@code chosen}: an absurd one, or one with the result.
   */
  private ProofState byTable(
      GoalId goal,
      Global call,
      List<Value> chosen,
      List<Value> truths,
      Function<List<Value>, Expression> result,
      ProofState start) {
    String parameter = parametersFor(call).get(chosen.size());
    if (chosen.size() == call.argumentCount()) {
      ProofNode.Alternative absurd =
          new ProofNode.Alternative(List.of(Trees.ABSURD), List.of(), null);
      return start.with(
          goal,
          holds(call, chosen)
              ? new ProofNode.Filling(result.apply(chosen), List.of())
              : new ProofNode.PatternSplit(parameter, List.of(absurd)));
    }
    ProofState state = start;
    List<ProofNode.Alternative> cases = new ArrayList<>();
    for (Value truth : truths) {
      GoalId inCase = GoalId.fresh();
      cases.add(
          new ProofNode.Alternative(
              List.of(start.context().sourcePrinter().expression(truth)), List.of(), inCase));
      state =
          byTable(
              inCase,
              call,
              Stream.concat(chosen.stream(), Stream.of(truth)).toList(),
              truths,
              result,
              state);
    }
    return state.with(goal, new ProofNode.PatternSplit(parameter, cases));
  }
}
