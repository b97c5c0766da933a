package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.elab.core.Origin;
import ndprove.elab.print.Naming;
import ndprove.kernel.Constant;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Defines boolean functions by clauses, for a search that has guessed an invariant. */
public record Predicates(Theory theory, Supplier<Vocabulary> vocabularies, String owner) {
  /** One clause: constructors over variables, and a value over those variables. */
  public record Equation(List<Form> patterns, Form value) {}

  /** The function at the parameters of the modules around it; null if it does not check. */
  public @Nullable Form define(Form type, List<Equation> equations) {
    return define(owner + "-invariant", type, self -> equations);
  }

  /** The same for a function whose clauses may call it, under this name or a variant of it. */
  public @Nullable Form define(String wish, Form type, Function<Form, List<Equation>> clauses) {
    Vocabulary vocabulary = vocabularies.get();
    TermWriter terms = new TermWriter(theory, vocabulary, Map.of());
    String name = vocabulary.freshName(wish);
    Symbol self = theory.signature().lemma(type);
    vocabulary.call(self, name);
    List<Declaration> declarations = new ArrayList<>();
    declarations.add(Trees.signature(name, terms.write(type, true, terms.newNames())));
    for (Equation equation : clauses.apply(Form.of(self))) {
      Map<Local, String> known = new HashMap<>(vocabulary.fixed());
      for (Form pattern : equation.patterns()) {
        Forms.locals(pattern).stream()
            .filter(variable -> !equation.value().contains(variable.form()))
            .forEach(variable -> known.put(variable, "_"));
      }
      VariableNames names = new VariableNames(vocabulary, theory.logic(), known);
      List<Expression> patterns =
          equation.patterns().stream().map(each -> terms.pattern(each, names)).toList();
      declarations.add(
          Trees.clause(
              Trees.call(Trees.name(name), patterns), terms.write(equation.value(), true, names)));
    }
    declarations.addAll(0, vocabulary.imports());
    Constant function = vocabulary.auxiliaries().declare(name, declarations);
    int parameters = function == null ? 0 : Origin.of(function).contextSize();
    if (function == null || parameters > theory.lemmas().fixed().size()) {
      return null;
    }
    vocabulary
        .auxiliaries()
        .add(function, new Naming.Spelling(name, null, parameters), declarations);
    return Form.of(
        theory.signature().symbol(function),
        Local.forms(Forms.first(parameters, theory.lemmas().fixed())));
  }
}
