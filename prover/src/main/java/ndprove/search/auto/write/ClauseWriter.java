package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.kernel.Visibility;
import ndprove.search.auto.clause.LemmaClause;
import ndprove.search.auto.clause.WithClause;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.ClauseStep;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Writes one clause of a lemma as the clauses that its matches have made of it. */
final class ClauseWriter {
  private final TermWriter terms;
  private final LemmaClause clause;
  private final Set<Local> bound;
  private final List<Declaration.Clause> lines = new ArrayList<>();

  /** The patterns for the lemma's parameters, and those for the subjects of {@code with}. */
  private record LeftSide(List<Form> patterns, List<Form> withPatterns) {
    LeftSide refined(Map<Local, Form> refinement) {
      return new LeftSide(refined(patterns, refinement), refined(withPatterns, refinement));
    }

    private static List<Form> refined(List<Form> forms, Map<Local, Form> refinement) {
      return forms.stream().map(each -> Forms.substitute(each, refinement)).toList();
    }
  }

  private ClauseWriter(TermWriter terms, LemmaClause clause, Set<Local> bound) {
    this.bound = bound;
    this.terms = terms;
    this.clause = clause;
  }

  static List<Declaration.Clause> write(
      TermWriter terms, LemmaClause clause, List<WithClause> parts) {
    Form function = parts.size() == 1 ? withoutParameters(clause, parts.get(0)) : null;
    if (function != null) {
      VariableNames parameters = terms.newNames();
      Form named = Forms.map(function, each -> namedAfter(clause.patterns(), each, parameters));
      Expression right = terms.write(named, true, terms.newNames());
      return List.of(Trees.clause(terms.nameOf(clause.lemma().symbol()), right));
    }
    List<Declaration.Clause> lines = new ArrayList<>();
    for (WithClause part : parts) {
      // A first draft shows which implicit parameters the proof mentions, and so has to bind.
      VariableNames draft = terms.newNames();
      new ClauseWriter(terms, clause, Set.of()).write(part, draft);
      lines.addAll(
          new ClauseWriter(terms, clause, draft.mentioned()).write(part, terms.newNames()));
    }
    return lines;
  }

  /** The call that computes the lemma's whole type, if the clause only hands it the parameters. */
  private static @Nullable Form withoutParameters(LemmaClause clause, WithClause part) {
    Form proof = clause.proof();
    int own = proof.count() - clause.patterns().size();
    boolean fits =
        part.equals(WithClause.proving(proof))
            && proof.head() instanceof Symbol function
            && function.arity() == own
            && proof.arguments().subList(own, proof.count()).equals(clause.patterns())
            && clause.patterns().stream()
                .allMatch(each -> each.local() != null && !proof.prefix(own).contains(each))
            && clause.lemma().statement().telescope().visibilities().stream()
                .noneMatch(Visibility::isHidden);
    return fits ? proof.prefix(own) : null;
  }

  // A λ in such a call restates the signature, and reads best with the same names.
  private static Form namedAfter(List<Form> parameters, Form form, VariableNames names) {
    if (!form.isLambda() || parameters.isEmpty()) {
      return form;
    }
    Local variable =
        new Local(names.of(Objects.requireNonNull(parameters.get(0).local())), Form.SET);
    List<Form> rest = parameters.subList(1, parameters.size());
    return Binders.lambda(variable, namedAfter(rest, form.open(variable.form()), names));
  }

  private List<Declaration.Clause> write(WithClause part, VariableNames names) {
    nameVariables(names);
    add(part, new LeftSide(clause.patterns(), List.of()), 0, names);
    return lines;
  }

  // Parameters that are not split keep their names; the fields of the others take what is left.
  private void nameVariables(VariableNames names) {
    clause.patterns().stream().map(Form::local).filter(Objects::nonNull).forEach(names::of);
    Set<Local> fields = new LinkedHashSet<>();
    clause.patterns().forEach(pattern -> Forms.addLocals(pattern, fields));
    fields.stream()
        .sorted(Comparator.comparing(field -> field.name().equals("_")))
        .forEach(names::of);
  }

  /**
   * If an ellipsis would stand for the parent clause, {@code added} counts the patterns after it.
   */
  private void add(WithClause part, LeftSide given, int added, VariableNames names) {
    LeftSide left = given.refined(part.refinement());
    boolean isElided = added > 0 && part.refinement().isEmpty();
    Expression head = isElided ? Trees.ELLIPSIS : head(left.patterns(), names);
    List<Expression> withPatterns =
        left.withPatterns().stream()
            .skip(isElided ? left.withPatterns().size() - added : 0)
            .map(pattern -> terms.pattern(pattern, names))
            .toList();
    List<ClauseStep> steps = new ArrayList<>();
    part.steps().forEach(step -> steps.add(step(step, names)));
    if (!(part.end() instanceof WithClause.Abstraction with)) {
      Form proof = ((WithClause.RightSide) part.end()).proof();
      Expression right = proof == null ? null : terms.write(proof, true, names);
      lines.add(Trees.clause(head, withPatterns, steps, right));
      return;
    }
    for (Form subject : with.subjects()) {
      steps.add(Trees.with(terms.write(subject, false, names), nameOf(with.equation(), names)));
    }
    lines.add(Trees.clause(head, withPatterns, steps, null));
    boolean isLastWith = true;
    for (WithClause.Arm arm : with.arms()) {
      List<Form> longer = new ArrayList<>(left.withPatterns());
      longer.addAll(arm.patterns());
      add(
          arm.clause(),
          new LeftSide(left.patterns(), longer),
          isLastWith ? arm.patterns().size() : 0,
          names.inner());
      isLastWith &= !(arm.clause().end() instanceof WithClause.Abstraction);
    }
  }

  private ClauseStep step(WithClause.Step step, VariableNames names) {
    Expression value = terms.write(step.value(), false, names);
    return step.pattern() == null
        ? Trees.rewrite(value)
        : Trees.invert(terms.pattern(step.pattern(), names), value, nameOf(step.equation(), names));
  }

  private @Nullable String nameOf(@Nullable Local equation, VariableNames names) {
    return equation != null && bound.contains(equation) ? names.of(equation) : null;
  }

  private Expression head(List<Form> patterns, VariableNames names) {
    List<Argument> arguments = new ArrayList<>();
    List<Argument> skipped = new ArrayList<>();
    for (int at = 0; at < patterns.size(); at++) {
      Form pattern = patterns.get(at);
      Local variable = pattern.local();
      Visibility visibility = clause.lemma().statement().telescope().visibilities().get(at);
      if (!visibility.isHidden()
          || (variable == null
              ? !Inference.is(pattern, Inference.Kind.FORCED)
              : bound.contains(variable))) {
        arguments.addAll(visibility.isHidden() ? skipped : List.of());
        arguments.add(Trees.argument(terms.pattern(pattern, names), visibility));
        skipped.clear();
      } else {
        skipped.add(Trees.argument(Trees.UNDERSCORE, visibility));
      }
    }
    return Trees.apply(terms.nameOf(clause.lemma().symbol()), arguments);
  }
}
