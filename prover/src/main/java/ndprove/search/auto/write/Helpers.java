package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;

/** The general lemmas that inferences are written with: those in scope, or new ones. */
final class Helpers {
  private final Theory theory;
  private final Vocabulary vocabulary;
  private final Terms terms;
  private final Map<Form, Symbol> inScope;
  private final Map<Inference, Symbol> symbols = new HashMap<>();
  private final Set<Inference> used = new LinkedHashSet<>();

  Helpers(Theory theory, Vocabulary vocabulary, Terms terms, Map<Form, Symbol> inScope) {
    this.theory = theory;
    this.vocabulary = vocabulary;
    this.terms = terms;
    this.inScope = inScope;
  }

  String reflexivity() {
    return terms.nameOf(Objects.requireNonNull(theory.logic().equality()).constructors().get(0));
  }

  Symbol of(Inference step) {
    Symbol helper = symbols.get(step);
    if (helper == null) {
      Form type = theory.normalise(HelperTypes.of(step, theory));
      helper = inScope.get(type);
      if (helper == null) {
        helper = theory.signature().lemma(type);
        vocabulary.invent(helper, wishFor(step), false);
      }
      symbols.put(step, helper);
    }
    used.add(step);
    return helper;
  }

  private static String wishFor(Inference step) {
    return switch (step.kind()) {
      case SYMMETRY -> "sym";
      case REWRITE -> "rewrite-goal";
      case TRANSPORT -> "rewrite-fact";
      case ANNOTATION -> "the";
      case ABSURDITY -> "impossible";
      case CONGRUENCE -> step.index() == 1 ? "cong" : "cong" + step.index();
      case INJECTIVITY ->
          step.requiredSubject().name()
              + "-injective"
              + (step.requiredSubject().fields() == 1
                  ? ""
                  : Vocabulary.subscript(step.index() + 1));
      default ->
          step.requiredSubject().name()
              + (step.kind() == Inference.Kind.CASES ? "-cases" : "-inversion");
    };
  }

  /** The definitions of the new helpers that have been asked for since the last call. */
  List<String> takeDefinitions() {
    List<String> definitions = new ArrayList<>();
    for (Inference step : used) {
      Symbol helper = Objects.requireNonNull(symbols.get(step));
      if (helper.constant() == null) {
        String name = terms.nameOf(helper);
        StringBuilder text =
            new StringBuilder(
                name + " : " + terms.write(helper.type(), true, terms.newNames()).written());
        clauses(step).forEach(clause -> text.append('\n').append(name).append(' ').append(clause));
        definitions.add(text.toString());
      }
    }
    used.clear();
    return definitions;
  }

  private List<String> clauses(Inference step) {
    Names names = terms.newNames();
    String proof = names.of(new Local("p", Form.SET));
    String function = names.of(new Local("f", Form.SET));
    return switch (step.kind()) {
      case SYMMETRY, INJECTIVITY -> List.of(reflexivity() + " = " + reflexivity());
      case REWRITE, TRANSPORT -> List.of(reflexivity() + " _ " + proof + " = " + proof);
      case ANNOTATION -> List.of("_ " + proof + " = " + proof);
      case ABSURDITY -> List.of(proof + " " + function + " = " + function + " " + proof);
      case CONGRUENCE ->
          List.of("_ " + (reflexivity() + " ").repeat(step.index()) + "= " + reflexivity());
      default -> caseClauses(step);
    };
  }

  private List<String> caseClauses(Inference step) {
    Symbol data = step.requiredSubject();
    int equations = step.kind() == Inference.Kind.CASES ? 1 : data.arity() - data.parameters();
    List<String> clauses = new ArrayList<>();
    for (Symbol constructor : data.constructors()) {
      Names names = terms.newNames();
      List<Local> all = Telescope.of(constructor.type(), theory.normaliser()).variables();
      String branch = names.of(new Local("branch", Form.SET));
      List<String> left = new ArrayList<>(Collections.nCopies(data.constructors().size(), "_"));
      left.set(constructor.index(), branch);
      left.add(0, terms.pattern(Form.of(constructor, Local.forms(all)), names).asArgument());
      List<String> right = new ArrayList<>(List.of(branch));
      all.subList(constructor.parameters(), all.size())
          .forEach(field -> right.add(names.of(field)));
      for (int index = 0; index < equations; index++) {
        right.add(reflexivity());
      }
      clauses.add(String.join(" ", left) + " = " + String.join(" ", right));
    }
    return clauses;
  }
}
