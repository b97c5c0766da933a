package ndprove.curry.parse;

import java.util.List;
import java.util.function.Function;
import ndprove.curry.parse.Term.Identifier;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Turns a row of operands and operators into applications, by precedence climbing. */
public final class InfixGrouping {
  private static final Fixity LOOSEST = new Fixity(-1, Fixity.Grouping.NONE);

  private final Term.Infix row;
  private final Function<Identifier, Fixity> fixities;

  /** The index of the current operand, and of the operator after it. */
  private int position;

  private InfixGrouping(Term.Infix row, Function<Identifier, Fixity> fixities) {
    this.row = row;
    this.fixities = fixities;
  }

  /** Rows inside the operands stay as they are. */
  public static Term group(Term.Infix row, Function<Identifier, Fixity> fixities) {
    return new InfixGrouping(row, fixities).operandOf(LOOSEST);
  }

  /** The longest expression that can be the right operand of an operator with this fixity. */
  private Term operandOf(Fixity outer) {
    Term.Operand first = row.operands().get(position);
    Term left = first.term();
    if (first.isNegated()) {
      Term operand = extended(left, first.span(), Fixity.NEGATION);
      left = negation(operand, since(first.span()));
    }
    return extended(left, first.span(), outer);
  }

  private Term extended(Term first, Span start, Fixity outer) {
    Term left = first;
    while (position < row.operators().size()) {
      Identifier operator = row.operators().get(position);
      Fixity fixity = operator.text().equals(":") ? Fixity.CONS : fixities.apply(operator);
      if (!bindsTighter(fixity, outer, operator)) {
        break;
      }
      position++;
      Term right = operandOf(fixity);
      left = Term.apply(operator, List.of(left, right), since(start));
    }
    return left;
  }

  private Span since(Span start) {
    return start.to(row.operands().get(position).span());
  }

  private static boolean bindsTighter(Fixity next, Fixity outer, Identifier operator) {
    if (next.precedence() != outer.precedence()) {
      return next.precedence() > outer.precedence();
    }
    if (next.grouping() != outer.grouping() || next.grouping() == Fixity.Grouping.NONE) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          operator.span(),
          "`" + operator.text() + "` does not group with the operator before it; add parentheses");
    }
    return next.grouping() == Fixity.Grouping.RIGHT;
  }

  private static Term negation(Term operand, Span span) {
    if (operand instanceof Term.Outside) {
      return operand;
    }
    return operand instanceof Term.Numeral numeral
        ? new Term.Numeral(numeral.value().negate(), span)
        : Sugar.call("negate", span, operand);
  }
}
