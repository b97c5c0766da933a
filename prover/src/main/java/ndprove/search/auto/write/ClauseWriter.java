package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ndprove.kernel.Visibility;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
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

/**
 * Writes a clause in one of two styles. The explicit one is a single term that says where each
 * rewriting step acts. The idiomatic one uses {@code with} and {@code rewrite}; it is shorter, but
 * those act on every occurrence and on the hypotheses too, so it does not always check.
 */
final class ClauseWriter {
  private final Theory theory;
  private final TermWriter terms;
  private final LemmaClause clause;
  private final Set<Local> bound;
  private final List<Declaration.Clause> lines = new ArrayList<>();

  /** What has been written above the current place in a clause. */
  private record Prefix(
      ClauseGoal situation,
      List<Expression> withPatterns,
      List<ClauseStep> rewrites,
      VariableNames names) {}

  private ClauseWriter(Theory theory, TermWriter terms, LemmaClause clause, Set<Local> bound) {
    this.bound = bound;
    this.theory = theory;
    this.terms = terms;
    this.clause = clause;
  }

  static List<Declaration.Clause> write(
      Theory theory, TermWriter terms, LemmaClause clause, boolean isIdiomatic) {
    // A first draft shows which implicit parameters the proof mentions, and so has to bind.
    VariableNames draft = terms.newNames();
    new ClauseWriter(theory, terms, clause, Set.of()).write(draft, isIdiomatic);
    return new ClauseWriter(theory, terms, clause, draft.mentioned())
        .write(terms.newNames(), isIdiomatic);
  }

  private List<Declaration.Clause> write(VariableNames names, boolean isIdiomatic) {
    nameVariables(names);
    Prefix start = new Prefix(ClauseGoal.of(clause, theory), List.of(), List.of(), names);
    if (isIdiomatic && clause.recursesOnVariables()) {
      idiomatic(clause.proof(), start);
    } else if (!finishEarly(start)) {
      finish(clause.proof(), start);
    }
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

  private void idiomatic(Form annotated, Prefix prefix) {
    if (finishEarly(prefix)) {
      return;
    }
    Form proof = Inference.bare(annotated);
    Form type =
        Inference.is(proof, Inference.Kind.CASES)
            ? theory.normaliser().typeOf(proof.argument(0))
            : null;
    PathMatch match = PathMatch.of(proof, theory, terms.importable());
    if (type != null) {
      with(proof, type, prefix);
    } else if (match != null) {
      with(match, prefix);
    } else if (Inference.is(proof, Inference.Kind.REWRITE)
        && canRewrite(proof.argument(0), prefix)) {
      idiomatic(proof.argument(2), rewrite(proof.argument(0), prefix));
    } else {
      finish(prefix.situation().shorten(proof), prefix);
    }
  }

  // Abstracting a constructor would reach into the patterns and the types as well.
  private boolean canRewrite(Form equation, Prefix prefix) {
    if (!Inference.is(equation, Inference.Kind.ANNOTATION)) {
      return false;
    }
    Form left = Logic.left(theory.normalise(equation.argument(0)));
    return !prefix.situation().goal().contains(left)
        || (!left.isConstructed() && (left.local() == null || isFresh(left, equation)));
  }

  // A variable that only stands for the element of a path, as the result of a computation does.
  private boolean isFresh(Form variable, Form equation) {
    return Logic.right(theory.normalise(equation.argument(0))).local() == null
        && clause.patterns().stream()
            .noneMatch(pattern -> pattern.isConstructed() && pattern.contains(variable));
  }

  private Prefix rewrite(Form equation, Prefix prefix) {
    Form sides = theory.normalise(equation.argument(0));
    ClauseGoal before = prefix.situation();
    if (!before.goal().contains(Logic.left(sides))) {
      return prefix;
    }
    Form proof = before.shorten(equation);

    return new Prefix(
        before.replace(Logic.left(sides), Logic.right(sides), proof),
        prefix.withPatterns(),
        Forms.plus(prefix.rewrites(), rewriting(proof, prefix)),
        prefix.names());
  }

  private ClauseStep rewriting(Form equation, Prefix prefix) {
    return Trees.rewrite(terms.write(equation, false, prefix.names()));
  }

  private void with(Form cases, Form type, Prefix prefix) {
    Form subject = theory.normalise(cases.argument(0));
    VariableNames names = prefix.names().inner();
    Local equation =
        new Local("eq", Objects.requireNonNull(theory.logic().equation(subject, subject)));
    String name = names.of(equation);
    int header = lines.size();
    Expression scrutinee = terms.write(cases.argument(0), false, prefix.names());
    Expression left = leftSide(null, prefix);
    for (Symbol constructor : ((Inference) cases.head()).requiredSubject().constructors()) {
      List<Form> fields = Local.forms(LemmaClause.fieldsOf(cases, constructor, type, theory));
      VariableNames inner = names.inner();
      Form value = Form.of(constructor, type.arguments()).apply(fields);
      ClauseGoal situation =
          prefix
              .situation()
              .replace(subject, value, subject)
              .assuming(equation, Logic.withSides(equation.type(), subject, value));
      Expression pattern = terms.pattern(value, inner);
      idiomatic(
          cases.argument(1 + constructor.index()).apply(fields).apply(equation.form()),
          new Prefix(situation, Forms.plus(prefix.withPatterns(), pattern), List.of(), inner));
    }
    ClauseStep with = Trees.with(scrutinee, names.mentioned().contains(equation) ? name : null);
    lines.add(
        header,
        Trees.clause(left, prefix.withPatterns(), Forms.plus(prefix.rewrites(), with), null));
  }

  private void with(PathMatch match, Prefix prefix) {
    Expression scrutinee =
        terms.write(prefix.situation().shorten(match.subject()), false, prefix.names());
    List<ClauseStep> steps = Forms.plus(prefix.rewrites(), Trees.with(scrutinee, null));
    lines.add(Trees.clause(leftSide(null, prefix), prefix.withPatterns(), steps, null));
    for (PathMatch.Branch branch : match.branches()) {
      VariableNames names = prefix.names().inner();
      ClauseGoal situation = prefix.situation().without(Inference.bare(match.subject()));
      for (Local variable : branch.variables()) {
        if (theory.logic().isProposition(variable.type())) {
          situation = situation.assuming(variable, variable.type());
        }
      }
      Expression pattern = terms.pattern(branch.pattern(), names);
      idiomatic(
          branch.proof(),
          new Prefix(situation, Forms.plus(prefix.withPatterns(), pattern), List.of(), names));
    }
  }

  private boolean finishEarly(Prefix prefix) {
    Form evident = prefix.situation().evidentProof();
    Local absurd = prefix.situation().absurdity();
    if (evident != null) {
      finish(evident, prefix);
    } else if (absurd != null
        && prefix.rewrites().isEmpty()
        && clause.patterns().contains(absurd.form())) {
      lines.add(
          Trees.clause(leftSide(absurd.form(), prefix), prefix.withPatterns(), List.of(), null));
    } else if (absurd != null) {
      finish(Inference.of(Inference.Kind.ABSURDITY, absurd.form()), prefix);
    }
    return evident != null || absurd != null;
  }

  private void finish(Form proof, Prefix prefix) {
    if (Inference.is(proof, Inference.Kind.COMPUTATION)) {
      List<ClauseStep> equations =
          proof.arguments().stream().map(each -> rewriting(each, prefix)).toList();
      finish(
          Inference.REFLEXIVITY,
          new Prefix(prefix.situation(), List.of(), equations, prefix.names()));
    } else {
      Expression right = terms.write(proof, true, prefix.names());
      lines.add(
          Trees.clause(leftSide(null, prefix), prefix.withPatterns(), prefix.rewrites(), right));
    }
  }

  private Expression leftSide(@Nullable Form absurd, Prefix prefix) {
    List<Argument> arguments = new ArrayList<>();
    List<Argument> skipped = new ArrayList<>();
    for (int at = 0; at < clause.patterns().size(); at++) {
      Form pattern = clause.patterns().get(at);
      Local variable = pattern.local();
      Expression written =
          pattern.equals(absurd) ? Trees.ABSURD : terms.pattern(pattern, prefix.names());
      Visibility visibility = clause.lemma().statement().telescope().visibilities().get(at);
      if (!visibility.isHidden()
          || pattern.isConstructed()
          || pattern.equals(absurd)
          || (variable != null && bound.contains(variable))) {
        arguments.addAll(visibility.isHidden() ? skipped : List.of());
        arguments.add(Trees.argument(written, visibility));
        skipped.clear();
      } else {
        skipped.add(Trees.argument(Trees.UNDERSCORE, visibility));
      }
    }
    return Trees.apply(terms.nameOf(clause.lemma().symbol()), arguments);
  }
}
