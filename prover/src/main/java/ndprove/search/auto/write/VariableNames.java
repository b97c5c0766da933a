package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.kernel.Naturals;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.token.Words;

/** The names of the variables in one clause or signature. */
final class VariableNames {
  private static final List<String> NUMBERS = List.of("n", "m", "k", "i", "j");
  private static final List<String> CONTAINERS = List.of("xs", "ys", "zs", "us", "vs");
  private static final List<String> TREES = List.of("t", "u", "v");
  private static final List<String> FUNCTIONS = List.of("f", "g");
  private static final List<String> TYPES = List.of("A", "B", "C");
  private static final List<String> OTHERS = List.of("x", "y", "w", "u", "v");

  private final Vocabulary vocabulary;
  private final Logic logic;
  private final Map<Local, String> names;
  private final Set<Local> mentioned;

  VariableNames(Vocabulary vocabulary, Logic logic, Map<Local, String> known) {
    this(vocabulary, logic, known, new HashSet<>());
  }

  private VariableNames(
      Vocabulary vocabulary, Logic logic, Map<Local, String> known, Set<Local> mentioned) {
    this.vocabulary = vocabulary;
    this.logic = logic;
    this.names = new HashMap<>(known);
    this.mentioned = mentioned;
  }

  /** For an inner scope, whose names may be used again outside it. */
  VariableNames inner() {
    return new VariableNames(vocabulary, logic, names, mentioned);
  }

  /** The variable's name, for a use of it in an expression. */
  String mention(Local variable) {
    mentioned.add(variable);
    return of(variable);
  }

  /** The variables that expressions have used so far, in this scope or any around or inside it. */
  Set<Local> mentioned() {
    return mentioned;
  }

  /** The variable's name, which is chosen when it is first asked for. */
  String of(Local variable) {
    return names.computeIfAbsent(variable, this::choose);
  }

  private String choose(Local variable) {
    boolean hasName = Words.isName(variable.name()) && variable.name().indexOf('_') < 0;
    List<String> wishes = new ArrayList<>(hasName ? List.of(variable.name()) : List.of());
    if (!hasName || !(logic.isProposition(variable.type()) || variable.isTypeOrLevel())) {
      wishes.addAll(customary(variable));
    }
    for (String wish : wishes) {
      if (isFree(wish)) {
        return wish;
      }
    }
    return SourcePrinter.numbered(wishes.get(0), this::isFree);
  }

  private boolean isFree(String name) {
    return !names.containsValue(name) && vocabulary.isFree(name);
  }

  private List<String> customary(Local variable) {
    Form type = variable.type();
    if (variable.isTypeOrLevel()) {
      return type.isLevelType() ? List.of("ℓ") : TYPES;
    }
    if (logic.isProposition(type)) {
      return List.of("h");
    }
    if (type.head() instanceof Symbol data && data.isData() && logic.isRecursive(data)) {
      if (type.count() > 0) {
        return CONTAINERS;
      }
      return Naturals.hasShape(Objects.requireNonNull(data.constant())) ? NUMBERS : TREES;
    }
    return type.isFunctionType() ? FUNCTIONS : OTHERS;
  }
}
