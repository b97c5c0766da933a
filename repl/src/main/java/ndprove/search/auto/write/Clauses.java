package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Writes a clause in one of two styles. The explicit one is a single term that says where each
 * rewriting step acts. The idiomatic one uses {@code with} and {@code rewrite}; it is shorter, but
 * those act on every occurrence and on the hypotheses too, so it does not always check.
 */
final class Clauses {
  private final Theory theory;
  private final Terms terms;
  private final Clause clause;
  private final List<String> lines = new ArrayList<>();

  /**
   * What has been written above the current place in a clause.
   *
   * @param applied the equations that a with or a rewrite has applied to the whole context
   * @param fresh those of them whose left sides cannot have come back into the goal yet
   */
  private record Place(
      List<String> withPatterns, List<Form> applied, List<Form> fresh, Names names) {}

  private Clauses(Theory theory, Terms terms, Clause clause) {
    this.theory = theory;
    this.terms = terms;
    this.clause = clause;
  }

  static String write(Theory theory, Terms terms, Clause clause, boolean isIdiomatic) {
    Clauses writer = new Clauses(theory, terms, clause);
    Names names = terms.newNames();
    writer.nameVariables(names);
    Place start = new Place(List.of(), List.of(), List.of(), names);
    if (isIdiomatic && clause.recursesOnVariables()) {
      writer.idiomatic(clause.proof(), start);
    } else {
      writer.finish("", clause.proof(), start);
    }
    return String.join("\n", writer.lines);
  }

  // Parameters that are not split keep their names; the fields of the others take what is left.
  private void nameVariables(Names names) {
    clause.patterns().stream().map(Form::local).filter(Objects::nonNull).forEach(names::of);
    for (Form pattern : clause.patterns()) {
      List<Local> fields = new ArrayList<>(Forms.locals(pattern));
      fields.sort(Comparator.comparing(field -> field.name().equals("_")));
      fields.forEach(names::of);
    }
  }

  private void idiomatic(Form start, Place above) {
    StringBuilder steps = new StringBuilder();
    Form proof = start;
    List<Form> applied = above.applied();
    List<Form> fresh = new ArrayList<>(above.fresh());
    while (Inference.is(proof, Inference.Kind.REWRITE)) {
      Form equation = withoutApplied(proof.argument(0), applied);
      if (!fresh.remove(equation)) {
        String written = terms.write(equation, false, above.names()).asInnerOperand();
        steps
            .append(steps.isEmpty() ? "\n  rewrite " : "\n    | ")
            .append(written.replace("\n", "\n    "));
        applied = Forms.plus(applied, equation);
        fresh.clear();
      }
      proof = proof.argument(2);
    }
    Place place = new Place(above.withPatterns(), applied, fresh, above.names());
    Form type =
        Inference.is(proof, Inference.Kind.CASES)
            ? theory.normaliser().typeOf(proof.argument(0))
            : null;
    if (type == null) {
      finish(steps.toString(), withoutApplied(proof, applied), place);
    } else {
      with(steps.toString(), proof, type, place);
    }
  }

  private void with(String steps, Form cases, Form type, Place place) {
    String subject = terms.write(cases.argument(0), false, place.names()).asInnerOperand();
    Names names = place.names().inner();
    Local equation =
        new Local(
            "eq", Form.of(Objects.requireNonNull(theory.logic().equality()), cases.argument(0)));
    String name = names.of(equation);
    int header = lines.size();
    lines.add(
        leftSide(null, place)
            + joined(steps)
            + (steps.isEmpty() ? " " : "\n  ")
            + "with "
            + subject);
    for (Symbol constructor : ((Inference) cases.head()).requiredSubject().constructors()) {
      List<Form> fields = Local.forms(Clause.fieldsOf(cases, constructor, type, theory));
      Names inner = names.inner();
      Form value = Form.of(constructor, type.arguments()).apply(fields);
      idiomatic(
          cases.argument(1 + constructor.index()).apply(fields).apply(equation.form()),
          new Place(
              Forms.plus(
                  place.withPatterns(), terms.pattern(value, field -> true, inner).written()),
              Forms.plus(place.applied(), equation.form()),
              Forms.plus(place.fresh(), equation.form()),
              inner));
    }
    String below = String.join(" ", lines.subList(header + 1, lines.size()));
    if (List.of(below.split("[\\s(){}]+")).contains(name)) {
      lines.set(header, lines.get(header) + " in " + name);
    }
  }

  // A hypothesis in the context has been rewritten along with the goal.
  private static Form withoutApplied(Form proof, List<Form> applied) {
    if (proof.count() == 0 || applied.isEmpty()) {
      return proof;
    }
    Form result =
        Form.of(
            proof.head(),
            proof.arguments().stream().map(part -> withoutApplied(part, applied)).toList());
    return Inference.is(result, Inference.Kind.TRANSPORT)
            && applied.contains(result.argument(0))
            && result.argument(2).local() != null
        ? result.argument(2)
        : result;
  }

  private void finish(String steps, Form proof, Place place) {
    if (Inference.is(proof, Inference.Kind.COMPUTATION)) {
      List<String> equations =
          proof.arguments().stream()
              .map(each -> terms.write(each, false, place.names()).written())
              .toList();
      lines.add(
          leftSide(null, place)
              + " rewrite "
              + String.join(" | ", equations)
              + " = "
              + terms.helpers().reflexivity());
    } else if (steps.isEmpty()
        && place.withPatterns().isEmpty()
        && Inference.is(proof, Inference.Kind.ABSURDITY)
        && clause.patterns().contains(proof.argument(0))) {
      lines.add(leftSide(proof.argument(0), place));
    } else {
      String right = terms.write(proof, true, place.names()).written();
      lines.add(
          leftSide(null, place)
              + joined(steps)
              + " ="
              + (right.contains("\n") ? Text.onNewLine(right) : " " + right));
    }
  }

  // A single rewrite stays on the line of the patterns.
  private static String joined(String steps) {
    return steps.lastIndexOf('\n') == 0 ? " " + steps.strip() : steps;
  }

  private String leftSide(@Nullable Form absurd, Place place) {
    List<String> words = new ArrayList<>(List.of(terms.nameOf(clause.lemma().symbol())));
    List<String> unneeded = new ArrayList<>();
    for (int at = 0; at < clause.patterns().size(); at++) {
      Form pattern = clause.patterns().get(at);
      Text text =
          pattern.equals(absurd)
              ? Text.atom("()")
              : terms.pattern(pattern, each -> true, place.names());
      if (!clause.lemma().statement().telescope().hidden().get(at)) {
        words.add(text.asArgument());
        unneeded.clear();
      } else if (pattern.isConstructed()
          || clause.proof().contains(pattern)
          || pattern.equals(absurd)) {
        words.addAll(unneeded);
        unneeded.clear();
        words.add(text.inBraces());
      } else {
        unneeded.add("{_}");
      }
    }
    place.withPatterns().forEach(pattern -> words.add("| " + pattern));
    return String.join(" ", words);
  }
}
