package ndprove.curry.parse;

import java.util.List;
import java.util.function.Function;
import ndprove.curry.tree.CurryFixity;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Turns a row of operands and operators into applications, by precedence climbing. */
public final class InfixGrouping {
  private static final CurryFixity LOOSEST = new CurryFixity(-1, CurryFixity.Grouping.NONE);

  private final CurryTerm.Infix row;
  private final Function<Identifier, CurryFixity> fixities;

  /** The index of the current operand, and of the operator after it. */
  private int position;

  private InfixGrouping(CurryTerm.Infix row, Function<Identifier, CurryFixity> fixities) {
    this.row = row;
    this.fixities = fixities;
  }

  /** Rows inside the operands stay as they are. */
  public static CurryTerm group(CurryTerm.Infix row, Function<Identifier, CurryFixity> fixities) {
    return new InfixGrouping(row, fixities).operandOf(LOOSEST);
  }

  /** The longest expression that can be the right operand of an operator with this fixity. */
  private CurryTerm operandOf(CurryFixity outer) {
    CurryTerm.Operand first = row.operands().get(position);
    CurryTerm left = first.term();
    if (first.isNegated()) {
      CurryTerm operand = extended(left, first.span(), CurryFixity.NEGATION);
      left = negation(operand, since(first.span()));
    }
    return extended(left, first.span(), outer);
  }

  private CurryTerm extended(CurryTerm first, Span start, CurryFixity outer) {
    CurryTerm left = first;
    while (position < row.operators().size()) {
      Identifier operator = row.operators().get(position);
      CurryFixity fixity =
          operator.text().equals(":") ? CurryFixity.CONS : fixities.apply(operator);
      if (!bindsTighter(fixity, outer, operator)) {
        break;
      }
      position++;
      CurryTerm right = operandOf(fixity);
      left = CurryTerm.apply(operator, List.of(left, right), since(start));
    }
    return left;
  }

  private Span since(Span start) {
    return start.to(row.operands().get(position).span());
  }

  private static boolean bindsTighter(CurryFixity next, CurryFixity outer, Identifier operator) {
    if (next.precedence() != outer.precedence()) {
      return next.precedence() > outer.precedence();
    }
    if (next.grouping() != outer.grouping() || next.grouping() == CurryFixity.Grouping.NONE) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          operator.span(),
          "`" + operator.text() + "` does not group with the operator before it; add parentheses");
    }
    return next.grouping() == CurryFixity.Grouping.RIGHT;
  }

  private static CurryTerm negation(CurryTerm operand, Span span) {
    if (operand instanceof CurryTerm.Outside) {
      return operand;
    }
    return operand instanceof CurryTerm.Numeral numeral && numeral.value().signum() > 0
        ? new CurryTerm.Numeral(numeral.value().negate(), span)
        : Sugar.call("negate", span, operand);
  }
}
