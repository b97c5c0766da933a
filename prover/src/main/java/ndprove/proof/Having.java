package ndprove.proof;

import java.util.List;
import ndprove.elab.Probe;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Abstraction;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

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
      Value type = probe.checkType(Parser.expression(body));
      probe.finish();
      boolean seesAll = start.context().localsInsideTerm().isEmpty() && !start.isInsideHoleTerm();
      // A `let` needs no clause of its own, and hides no value in the goal.
      boolean byLet = seesAll && (!start.ownsClause() || Variables.isPlainData(type));
      return state(byLet ? start : Lifting.toClause(start, step), name, Texts.of(body), byLet);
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

  private static State state(State state, String name, String type, boolean byLet) {
    Pending fact = state.offspring(0);
    Pending rest = state.offspring(1).binding(List.of(name));
    Lemma lemma =
        new Lemma(state.lemmaName(name), type, List.of(ProofClause.of("", List.of(), fact.hole())));
    ProofClause own = state.place().clause();
    ProofClause clause =
        byLet
            ? State.fill(own, state.first(), let(name, lemma, rest.hole()))
            : bind(own, lemma.name(), List.of(name), rest);
    return state.replaceClause(
        List.of(clause.withWhere(Texts.append(own.where(), lemma))), List.of(fact, rest));
  }

  private static String let(String name, Lemma fact, String body) {
    return "let " + name + " = " + fact.name() + " in " + body;
  }

  /**
   * The proof with a {@code let} for each stated fact around the goal. A {@code with} cannot take a
   * fact whose proof turns out to be a mere variable.
   */
  static Lemma withLets(Lemma proof, Pending goal) {
    Lemma changed = proof;
    for (int index = proof.places().size() - 1; index >= 0; index--) {
      ProofClause clause = changed.places().get(index).clause();
      boolean around =
          clause.where().stream().anyMatch(fact -> fact.render("").contains(goal.hole()));
      ProofClause bound = around ? asLet(clause) : null;
      changed = bound == null ? changed : changed.edit(clause, List.of(bound));
    }
    return changed;
  }

  /** Null unless the clause states a fact, and what follows has not changed its own clause yet. */
  private static @Nullable ProofClause asLet(ProofClause clause) {
    if (clause.where().size() != 1 || clause.branches().size() != 1) {
      return null;
    }
    Lemma fact = clause.where().get(0);
    ProofClause rest = clause.branches().get(0);
    if (!fact.name().equals(clause.scrutinees())
        || rest.right() == null
        || !rest.rewrites().isEmpty()
        || !rest.where().isEmpty()) {
      return null;
    }
    String name = rest.withPatterns().get(rest.withPatterns().size() - 1);
    return new ProofClause(
        clause.patterns(),
        clause.withPatterns(),
        clause.rewrites(),
        let(name, fact, rest.right()),
        null,
        List.of(),
        clause.where());
  }

  /** The clause with a {@code with} whose one branch only names the values. */
  static ProofClause bind(ProofClause clause, String values, List<String> names, Pending rest) {
    return clause.branching(values, List.of(clause.branch(names, names, rest.hole())));
  }
}
