package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.kernel.Constant;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** The general lemmas that inferences are written with: those in scope, or new ones. */
final class HelperLemmas {
  private final Theory theory;
  private final Vocabulary vocabulary;
  private final TermWriter terms;
  private final Map<Form, Symbol> inScope;
  private final Map<Inference, Symbol> symbols = new HashMap<>();
  private final Set<Inference> used = new LinkedHashSet<>();

  HelperLemmas(Theory theory, Vocabulary vocabulary, TermWriter terms, Map<Form, Symbol> inScope) {
    this.theory = theory;
    this.vocabulary = vocabulary;
    this.terms = terms;
    this.inScope = inScope;
  }

  Expression reflexivity() {
    return terms.nameOf(Objects.requireNonNull(theory.logic().equality()).constructors().get(0));
  }

  /** Null unless the prelude's is at hand: it would not pay to define one. */
  @Nullable Symbol transitivity() {
    Constant trans = vocabulary.importable().find("eq", "trans");
    Symbol symbol = trans == null ? null : theory.signature().symbol(trans);
    return symbol != null && theory.isEquation(symbol.type().finalResult()) ? symbol : null;
  }

  Symbol of(Inference step) {
    Symbol helper = symbols.get(step);
    if (helper == null) {
      Form type = theory.normalise(HelperTypes.of(step, theory));
      helper = inScope.get(type);
      if (helper == null) {
        helper = theory.signature().lemma(type);
        vocabulary.invent(helper, wishFor(step));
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
                  : SourcePrinter.subscript(step.index() + 1));
      case CASES -> step.requiredSubject().name() + "-cases";
      case INVERSION -> step.requiredSubject().name() + "-inversion";
      case REFLEXIVITY, SPLIT, COMPUTATION, FORCED, EXCLUDED -> throw HelperTypes.noHelper(step);
    };
  }

  /** The definitions of the new helpers that have been asked for since the last call. */
  List<Declaration> takeDefinitions() {
    List<Declaration> definitions = new ArrayList<>();
    for (Inference step : used) {
      Symbol helper = Objects.requireNonNull(symbols.get(step));
      if (helper.constant() == null) {
        definitions.add(terms.signature(helper));
        definitions.addAll(clauses(step, terms.nameOf(helper)));
      }
    }
    used.clear();
    return definitions;
  }

  private List<Declaration> clauses(Inference step, Expression helper) {
    VariableNames names = terms.newNames();
    Expression proof = Trees.name(names.of(new Local("p", Form.SET)));
    Expression function = Trees.name(names.of(new Local("f", Form.SET)));
    return switch (step.kind()) {
      case SYMMETRY, INJECTIVITY -> only(Trees.call(helper, reflexivity()), reflexivity());
      case REWRITE, TRANSPORT ->
          only(Trees.call(helper, reflexivity(), Trees.UNDERSCORE, proof), proof);
      case ANNOTATION -> only(Trees.call(helper, Trees.UNDERSCORE, proof), proof);
      case ABSURDITY -> only(Trees.call(helper, proof, function), Trees.call(function, proof));
      case CONGRUENCE ->
          only(withReflexivity(Trees.call(helper, Trees.UNDERSCORE), step.index()), reflexivity());
      case CASES, INVERSION -> caseClauses(step, helper);
      case REFLEXIVITY, SPLIT, COMPUTATION, FORCED, EXCLUDED -> throw HelperTypes.noHelper(step);
    };
  }

  private static List<Declaration> only(Expression left, Expression right) {
    return List.of(Trees.clause(left, right));
  }

  private Expression withReflexivity(Expression function, int times) {
    return times == 0 ? function : Trees.call(function, Collections.nCopies(times, reflexivity()));
  }

  private List<Declaration> caseClauses(Inference step, Expression helper) {
    Symbol data = step.requiredSubject();
    int equations = step.kind() == Inference.Kind.CASES ? 1 : data.arity() - data.parameters();
    List<Declaration> clauses = new ArrayList<>();
    for (Symbol constructor : data.constructors()) {
      VariableNames names = terms.newNames();
      List<Local> all = Telescope.of(constructor.type(), theory.normaliser()).variables();
      Expression right = Trees.name(names.of(new Local("branch", Form.SET)));
      List<Expression> left =
          new ArrayList<>(Collections.nCopies(data.constructors().size(), Trees.UNDERSCORE));
      left.set(constructor.index(), right);
      left.add(0, terms.pattern(Form.of(constructor, Local.forms(all)), names));
      for (Local field : all.subList(constructor.parameters(), all.size())) {
        right = Trees.call(right, Trees.name(names.of(field)));
      }
      clauses.add(Trees.clause(Trees.call(helper, left), withReflexivity(right, equations)));
    }
    return clauses;
  }
}
