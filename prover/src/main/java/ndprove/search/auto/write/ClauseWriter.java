package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
  private record Place(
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
    Place start = new Place(ClauseGoal.of(clause, theory), List.of(), List.of(), names);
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

  private void idiomatic(Form annotated, Place place) {
    if (finishEarly(place)) {
      return;
    }
    Form proof = Inference.bare(annotated);
    Form type =
        Inference.is(proof, Inference.Kind.CASES)
            ? theory.normaliser().typeOf(proof.argument(0))
            : null;
    if (type != null) {
      with(proof, type, place);
    } else if (Inference.is(proof, Inference.Kind.REWRITE)
        && canRewrite(proof.argument(0), place)) {
      idiomatic(proof.argument(2), rewrite(proof.argument(0), place));
    } else {
      finish(place.situation().shorten(proof), place);
    }
  }

  // Abstracting a constructor, or a variable, would reach into the patterns and the types as well.
  private boolean canRewrite(Form equation, Place place) {
    if (!Inference.is(equation, Inference.Kind.ANNOTATION)) {
      return false;
    }
    Form left = Logic.left(theory.normalise(equation.argument(0)));
    return !place.situation().goal().contains(left)
        || (!left.isConstructed() && left.local() == null);
  }

  private Place rewrite(Form equation, Place place) {
    Form sides = theory.normalise(equation.argument(0));
    ClauseGoal before = place.situation();
    if (!before.goal().contains(Logic.left(sides))) {
      return place;
    }
    Form proof = before.shorten(equation);

    return new Place(
        before.replace(Logic.left(sides), Logic.right(sides), proof),
        place.withPatterns(),
        Forms.plus(place.rewrites(), rewriting(proof, place)),
        place.names());
  }

  private ClauseStep rewriting(Form equation, Place place) {
    return Trees.rewrite(terms.write(equation, false, place.names()));
  }

  private void with(Form cases, Form type, Place place) {
    Form subject = theory.normalise(cases.argument(0));
    VariableNames names = place.names().inner();
    Local equation =
        new Local("eq", Objects.requireNonNull(theory.logic().equation(subject, subject)));
    String name = names.of(equation);
    int header = lines.size();
    Expression scrutinee = terms.write(cases.argument(0), false, place.names());
    Expression left = leftSide(null, place);
    for (Symbol constructor : ((Inference) cases.head()).requiredSubject().constructors()) {
      List<Form> fields = Local.forms(LemmaClause.fieldsOf(cases, constructor, type, theory));
      VariableNames inner = names.inner();
      Form value = Form.of(constructor, type.arguments()).apply(fields);
      ClauseGoal situation =
          place
              .situation()
              .replace(subject, value, subject)
              .assuming(equation, Logic.withSides(equation.type(), subject, value));
      Expression pattern = terms.pattern(value, inner);
      idiomatic(
          cases.argument(1 + constructor.index()).apply(fields).apply(equation.form()),
          new Place(situation, Forms.plus(place.withPatterns(), pattern), List.of(), inner));
    }
    ClauseStep with = Trees.with(scrutinee, names.mentioned().contains(equation) ? name : null);
    lines.add(
        header, Trees.clause(left, place.withPatterns(), Forms.plus(place.rewrites(), with), null));
  }

  private boolean finishEarly(Place place) {
    Form evident = place.situation().evidentProof();
    Local absurd = place.situation().absurdity();
    if (evident != null) {
      finish(evident, place);
    } else if (absurd != null
        && place.rewrites().isEmpty()
        && clause.patterns().contains(absurd.form())) {
      lines.add(
          Trees.clause(leftSide(absurd.form(), place), place.withPatterns(), List.of(), null));
    } else if (absurd != null) {
      finish(Inference.of(Inference.Kind.ABSURDITY, absurd.form()), place);
    }
    return evident != null || absurd != null;
  }

  private void finish(Form proof, Place place) {
    if (Inference.is(proof, Inference.Kind.COMPUTATION)) {
      List<ClauseStep> equations =
          proof.arguments().stream().map(each -> rewriting(each, place)).toList();
      finish(
          Inference.REFLEXIVITY, new Place(place.situation(), List.of(), equations, place.names()));
    } else {
      Expression right = terms.write(proof, true, place.names());
      lines.add(Trees.clause(leftSide(null, place), place.withPatterns(), place.rewrites(), right));
    }
  }

  private Expression leftSide(@Nullable Form absurd, Place place) {
    List<Argument> arguments = new ArrayList<>();
    int skipped = 0;
    for (int at = 0; at < clause.patterns().size(); at++) {
      Form pattern = clause.patterns().get(at);
      Local variable = pattern.local();
      Expression written =
          pattern.equals(absurd) ? Trees.ABSURD : terms.pattern(pattern, place.names());
      boolean hidden = clause.lemma().statement().telescope().hidden().get(at);
      if (!hidden
          || pattern.isConstructed()
          || pattern.equals(absurd)
          || (variable != null && bound.contains(variable))) {
        arguments.addAll(Collections.nCopies(hidden ? skipped : 0, Trees.hidden(Trees.UNDERSCORE)));
        arguments.add(Trees.argument(written, hidden));
        skipped = 0;
      } else {
        skipped++;
      }
    }
    return Trees.apply(terms.nameOf(clause.lemma().symbol()), arguments);
  }
}
