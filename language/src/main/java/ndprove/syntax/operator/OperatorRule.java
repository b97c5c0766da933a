package ndprove.syntax.operator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import ndprove.kernel.Visibility;
import ndprove.syntax.parse.BindingParser;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Expression.Name;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/**
 * One way to use a notation. {@code qualifier} is the {@code M.} before its first word, and a
 * section leaves out its left or right operand.
 */
record OperatorRule(
    Notation notation,
    String qualifier,
    Expression.@Nullable Meaning meaning,
    boolean omitsLeft,
    boolean omitsRight) {
  OperatorRule section(boolean left, boolean right) {
    return new OperatorRule(notation, qualifier, meaning, left, right);
  }

  boolean takesLeft() {
    return notation.opensLeft() && !omitsLeft;
  }

  boolean takesRight() {
    return notation.opensRight() && !omitsRight;
  }

  String firstWord() {
    return qualifier + ((Notation.Word) notation.parts().get(notation.opensLeft() ? 1 : 0)).text();
  }

  /** Whether it may take another operator of its level as its right operand. */
  boolean nestsRight() {
    return takesRight()
        && (!takesLeft() || notation.fixity().associativity() == Fixity.Associativity.RIGHT);
  }

  /** Whether it may take another operator of its level as its left operand. */
  boolean nestsLeft() {
    return takesLeft()
        && (!takesRight() || notation.fixity().associativity() == Fixity.Associativity.LEFT);
  }

  /**
   * The application, given what stands in each place from left to right (null where a section has
   * an underscore). Null if a binder's place has neither a variable nor a pattern in parentheses.
   */
  @Nullable Expression build(Span span, Span wordSpan, List<@Nullable Expression> operands) {

    List<Name> missing = new ArrayList<>();
    Map<Integer, Binding> binders = new HashMap<>();
    Map<Integer, Argument> arguments = new TreeMap<>();
    int index = -1;
    for (Notation.Part part : notation.parts()) {
      if (part instanceof Notation.Word) {
        continue;
      }
      index++;
      Expression operand = operands.get(index);
      if (operand == null) {
        // No name of the user's has a semicolon, so this one captures nothing.
        Name variable = new Name(wordSpan, "x;" + index);
        missing.add(variable);
        operand = variable;
      }
      if (part instanceof Notation.Operand place) {
        arguments.put(
            place.position(),
            new Argument(operand.span(), operand, Visibility.of(place.hidden()), place.label()));
      } else if (operand instanceof Expression.Underscore
          || (operand instanceof Name name && !name.isQualified())) {
        int position = ((Notation.Bound) part).position();
        binders.put(
            position,
            variables(List.of(Objects.requireNonNull(BindingParser.variableOf(operand)))));
      } else if (operand instanceof Expression.Sequence || operand instanceof Expression.As) {
        binders.put(
            ((Notation.Bound) part).position(),
            new Binding.Pattern(operand.span(), operand, Visibility.EXPLICIT, null));
      } else {
        return null;
      }
    }
    List<Argument> ordered = new ArrayList<>();
    for (Map.Entry<Integer, Argument> entry : arguments.entrySet()) {
      Binding binder = binders.get(entry.getKey());
      ordered.add(binder == null ? entry.getValue() : bind(binder, entry.getValue()));
    }
    Name head = new Name(wordSpan, qualifier + notation.name(), null, meaning);
    Expression call = ordered.isEmpty() ? head : new Expression.Application(span, head, ordered);
    return missing.isEmpty()
        ? call
        : new Expression.Lambda(span, List.of(variables(missing)), call);
  }

  private static Argument bind(Binding binder, Argument body) {
    Expression lambda = new Expression.Lambda(body.span(), List.of(binder), body.expression());
    return new Argument(body.span(), lambda, body.visibility(), body.name());
  }

  private static Binding variables(List<Name> names) {
    return new Binding.Variables(names.get(0).span(), names, Visibility.EXPLICIT, null, null);
  }
}
