package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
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
  private final Set<String> bound;
  private final List<String> lines = new ArrayList<>();

  /** What has been written above the current place in a clause. */
  private record Place(
      Situation situation, List<String> withPatterns, List<String> rewrites, Names names) {}

  private Clauses(Theory theory, Terms terms, Clause clause, Set<String> bound) {
    this.bound = bound;
    this.theory = theory;
    this.terms = terms;
    this.clause = clause;
  }

  static String write(Theory theory, Terms terms, Clause clause, boolean isIdiomatic) {
    // A first draft shows which implicit parameters the text mentions, and so has to bind.
    String draft = write(new Clauses(theory, terms, clause, Set.of()), isIdiomatic);
    return write(new Clauses(theory, terms, clause, wordsOf(draft)), isIdiomatic);
  }

  private static Set<String> wordsOf(String text) {
    return new HashSet<>(List.of(text.split("[\\s(){}]+", -1)));
  }

  private static String write(Clauses writer, boolean isIdiomatic) {
    Clause clause = writer.clause;
    Names names = writer.terms.newNames();
    writer.nameVariables(names);
    Place start = new Place(Situation.of(clause, writer.theory), List.of(), List.of(), names);
    if (isIdiomatic && clause.recursesOnVariables()) {
      writer.idiomatic(clause.proof(), start);
    } else if (!writer.finishEarly(start)) {
      writer.finish(clause.proof(), start);
    }
    return String.join("\n", writer.lines);
  }

  // Parameters that are not split keep their names; the fields of the others take what is left.
  private void nameVariables(Names names) {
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
    Situation before = place.situation();
    if (!before.goal().contains(Logic.left(sides))) {
      return place;
    }
    Form proof = before.shorten(equation);
    String written = terms.write(proof, false, place.names()).asInnerOperand();
    return new Place(
        before.replace(Logic.left(sides), Logic.right(sides), proof),
        place.withPatterns(),
        Forms.plus(place.rewrites(), written.replace("\n", "\n    ")),
        place.names());
  }

  private void with(Form cases, Form type, Place place) {
    Form subject = theory.normalise(cases.argument(0));
    Names names = place.names().inner();
    Local equation =
        new Local("eq", Objects.requireNonNull(theory.logic().equation(subject, subject)));
    String name = names.of(equation);
    int header = lines.size();
    String written = terms.write(cases.argument(0), false, place.names()).asInnerOperand();
    lines.add(
        leftSide(null, place) + (place.rewrites().isEmpty() ? " " : "\n  ") + "with " + written);
    for (Symbol constructor : ((Inference) cases.head()).requiredSubject().constructors()) {
      List<Form> fields = Local.forms(Clause.fieldsOf(cases, constructor, type, theory));
      Names inner = names.inner();
      Form value = Form.of(constructor, type.arguments()).apply(fields);
      Situation situation =
          place
              .situation()
              .replace(subject, value, subject)
              .assuming(equation, Logic.withSides(equation.type(), subject, value));
      String pattern = terms.pattern(value, inner).written();
      idiomatic(
          cases.argument(1 + constructor.index()).apply(fields).apply(equation.form()),
          new Place(situation, Forms.plus(place.withPatterns(), pattern), List.of(), inner));
    }
    String below = String.join(" ", lines.subList(header + 1, lines.size()));
    if (wordsOf(below).contains(name)) {
      lines.set(header, lines.get(header) + " in " + name);
    }
  }

  private boolean finishEarly(Place place) {
    Form evident = place.situation().evidentProof();
    Local absurd = place.situation().absurdity();
    if (evident != null) {
      finish(evident, place);
    } else if (absurd != null
        && place.rewrites().isEmpty()
        && clause.patterns().contains(absurd.form())) {
      lines.add(leftSide(absurd.form(), place));
    } else if (absurd != null) {
      finish(Inference.of(Inference.Kind.ABSURDITY, absurd.form()), place);
    }
    return evident != null || absurd != null;
  }

  private void finish(Form proof, Place place) {
    if (Inference.is(proof, Inference.Kind.COMPUTATION)) {
      List<String> equations =
          proof.arguments().stream()
              .map(each -> terms.write(each, false, place.names()).written())
              .toList();
      finish(
          Inference.REFLEXIVITY, new Place(place.situation(), List.of(), equations, place.names()));
    } else {
      String right = terms.write(proof, true, place.names()).written();
      lines.add(
          leftSide(null, place)
              + " ="
              + (right.contains("\n") ? Text.onNewLine(right) : " " + right));
    }
  }

  private String leftSide(@Nullable Form absurd, Place place) {
    List<String> words = new ArrayList<>(List.of(terms.nameOf(clause.lemma().symbol())));
    List<String> unneeded = new ArrayList<>();
    for (int at = 0; at < clause.patterns().size(); at++) {
      Form pattern = clause.patterns().get(at);
      Text text = pattern.equals(absurd) ? Text.atom("()") : terms.pattern(pattern, place.names());
      if (!clause.lemma().statement().telescope().hidden().get(at)) {
        words.add(text.asArgument());
        unneeded.clear();
      } else if (pattern.isConstructed()
          || pattern.equals(absurd)
          || (pattern.local() != null && bound.contains(text.written()))) {
        words.addAll(unneeded);
        unneeded.clear();
        words.add(text.inBraces());
      } else {
        unneeded.add("{_}");
      }
    }
    place.withPatterns().forEach(pattern -> words.add("| " + pattern));
    String separator = place.rewrites().size() == 1 ? " " : "\n  ";
    return String.join(" ", words)
        + (place.rewrites().isEmpty()
            ? ""
            : separator + "rewrite " + String.join("\n        | ", place.rewrites()));
  }
}
