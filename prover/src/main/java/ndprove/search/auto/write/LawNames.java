package ndprove.search.auto.write;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** The customary names of the laws of one operation or test, such as assoc and trans. */
final class LawNames {
  /** A term up to renaming. The symbol is the number of a variable, or one of the three below. */
  private record Shape(int symbol, List<Shape> operands) {}

  private static final int OPERATION = -1;
  private static final int CONSTANT = -2;
  private static final int OTHER = -3;

  private static final Shape X = new Shape(0, List.of());
  private static final Shape Y = new Shape(1, List.of());
  private static final Shape Z = new Shape(2, List.of());
  private static final Shape C = new Shape(CONSTANT, List.of());

  /** By the two sides of the conclusion, and then of each premise. */
  private static final Map<List<Shape>, String> NAMES =
      Map.ofEntries(
          Map.entry(List.of(f(X, Y), f(Y, X)), "comm"),
          Map.entry(List.of(f(X, f(Y, Z)), f(Y, f(X, Z))), "swap"),
          Map.entry(List.of(f(f(X, Y), Z), f(X, f(Y, Z))), "assoc"),
          Map.entry(List.of(f(X, f(Y, Z)), f(f(X, Y), Z)), "assoc"),
          Map.entry(List.of(f(X, X), X), "idem"),
          Map.entry(List.of(f(f(X)), f(X)), "idem"),
          Map.entry(List.of(f(f(X)), X), "involutive"),
          Map.entry(List.of(f(X, C), X), "identity"),
          Map.entry(List.of(f(C, X), X), "identity"),
          Map.entry(List.of(f(X, X), C), "self"),
          Map.entry(List.of(f(X, Y), C, f(Y, X), C), "flip"),
          Map.entry(List.of(f(X, Y), C, f(X, Z), C, f(Z, Y), C), "trans"),
          Map.entry(List.of(f(X, Y), C, f(Z, Y), C, f(X, Z), C), "trans"));

  private final Symbol operation;
  private final Map<Form, Integer> variables = new HashMap<>();

  private LawNames(Symbol operation) {
    this.operation = operation;
  }

  /** Null unless the statement is such a law of the function that its left side calls. */
  static @Nullable String of(Statement statement, Logic logic) {
    List<Form> claims = statement.propositions();
    if (!claims.stream().allMatch(logic::isEquation) || !Logic.left(claims.get(0)).isCall()) {
      return null;
    }
    LawNames reader = new LawNames((Symbol) Logic.left(claims.get(0)).head());
    return NAMES.get(
        claims.stream()
            .flatMap(claim -> Stream.of(Logic.left(claim), Logic.right(claim)))
            .map(reader::shapeOf)
            .toList());
  }

  private Shape shapeOf(Form form) {
    List<Shape> operands =
        form.arguments().stream().filter(each -> each.size() > 0).map(this::shapeOf).toList();
    if (form.local() != null) {
      return new Shape(variables.computeIfAbsent(form, key -> variables.size()), operands);
    } else if (form.head() == operation) {
      return new Shape(OPERATION, operands);
    }
    return new Shape(form.isConstructed() && operands.isEmpty() ? CONSTANT : OTHER, operands);
  }

  private static Shape f(Shape... operands) {
    return new Shape(OPERATION, List.of(operands));
  }
}
