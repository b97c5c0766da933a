package ndprove.proof;

import java.util.List;
import ndprove.elab.Probe;
import ndprove.elab.Typed;
import ndprove.elab.match.Abstraction;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Variable;
import ndprove.syntax.Parser;
import ndprove.syntax.Span;

/** {@code have}: a local fact, which becomes a variable of a with-clause. */
record Having(StepText step) {
  State run(State start) {
    StepText.Cut stated = step.cut(step.rest(), ":");
    StepText.Cut defined = step.cut(step.rest(), "=");
    boolean isStatement = stated.before().end() < defined.before().end();
    StepText.Cut cut = isStatement ? stated : defined;
    String name = step.name(cut.before());
    Span body = cut.after();
    if (name == null || body == null) {
      throw step.misuse();
    }
    Variables.requireNew(name, List.of(), start, step);
    if (isStatement) {
      Probe probe = start.probe();
      probe.checkType(Parser.expression(body));
      probe.finish();
      return state(Lifting.toClause(start, step), name, Texts.of(body));
    }
    Written value = Written.of(start, body, null);
    Typed meaning = value.typed();
    // A `with` would also hide the expression's value wherever the goal mentions it.
    Abstraction abstraction = new Abstraction(meaning.value(), new Variable(name, meaning.type()));
    boolean mentioned =
        abstraction.apply(start.target()) != start.target()
            || start.goal().hypotheses().stream()
                .anyMatch(hypothesis -> abstraction.apply(hypothesis.type()) != hypothesis.type());
    Pending rest = start.offspring(0).binding(List.of(name));
    if (mentioned || !start.ownsClause() || Evaluator.whnf(meaning.value()) instanceof Variable) {
      return start.fill("let " + name + " = " + value.text() + " in " + rest.hole(), List.of(rest));
    }
    return start.replaceClause(
        List.of(bind(start.place().clause(), value.text(), List.of(name), rest)), List.of(rest));
  }

  private static State state(State state, String name, String type) {
    Pending fact = state.offspring(0);
    Pending rest = state.offspring(1).binding(List.of(name));
    Lemma lemma =
        new Lemma(state.lemmaName(name), type, List.of(ProofClause.of("", List.of(), fact.hole())));
    ProofClause clause =
        bind(state.place().clause(), lemma.name(), List.of(name), rest).withWhere(List.of(lemma));
    return state.replaceClause(List.of(clause), List.of(fact, rest));
  }

  /** The clause with a {@code with} whose one branch only names the values. */
  static ProofClause bind(ProofClause clause, String values, List<String> names, Pending rest) {
    return clause.branching(values, List.of(clause.branch(names, names, rest.hole())));
  }
}
