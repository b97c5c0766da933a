package ndprove.search.auto.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.kernel.Visibility;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** The lemmas that a search has proved, by their statements. */
public final class Lemmas {
  /** A closed statement, and the variables that give back what it was made from. */
  public record Closure(Form type, List<Local> variables) {}

  private final List<Local> fixed;
  private final Map<Form, Lemma> byType = new HashMap<>();
  private final Map<Symbol, Lemma> bySymbol = new HashMap<>();

  Lemmas(List<Local> fixed) {
    this.fixed = fixed;
  }

  /** The variables that lemmas do not quantify over. */
  public List<Local> fixed() {
    return fixed;
  }

  /** Quantifies the implication over its variables. */
  public Closure close(List<Form> premises, Form conclusion) {
    Set<Local> free = Forms.locals(conclusion);
    Form type = conclusion;
    for (int index = premises.size() - 1; index >= 0; index--) {
      Forms.addLocals(premises.get(index), free);
      type = Binders.arrow(premises.get(index), type);
    }
    fixed.forEach(free::remove);
    List<Local> variables = new ArrayList<>(free);
    variables.sort(Comparator.comparing(variable -> !isInferred(variable)));
    for (int index = variables.size() - 1; index >= 0; index--) {
      type =
          Binders.forAll(
              variables.get(index), Visibility.of(isInferred(variables.get(index))), type);
    }
    return new Closure(type, variables);
  }

  private static boolean isInferred(Local variable) {
    return variable.isTypeOrLevel() && !variable.type().isFunctionType();
  }

  public void add(Lemma lemma) {
    byType.put(lemma.symbol().type(), lemma);
    bySymbol.put(lemma.symbol(), lemma);
  }

  /** Adds the lemma with this symbol and one proof for all values of its parameters. */
  public Lemma add(Symbol symbol, Statement statement, Form proof) {
    Lemma lemma = new Lemma(symbol, statement, List.of(Lemma.Branch.of(statement, proof)));
    add(lemma);
    return lemma;
  }

  public @Nullable Lemma stating(Form type) {
    return byType.get(type);
  }

  public @Nullable Lemma named(Symbol symbol) {
    return bySymbol.get(symbol);
  }
}
