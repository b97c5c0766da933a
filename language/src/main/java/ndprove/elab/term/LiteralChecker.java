package ndprove.elab.term;

import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.TextValues;
import ndprove.elab.core.Typed;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.ResolvedName;
import ndprove.elab.scope.Section;
import ndprove.elab.scope.Spelling;
import ndprove.elab.state.Elaboration;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;

/** Elaborates numerals, characters and strings. */
record LiteralChecker(Elaboration elaboration, Context context) {
  /**
   * The call of {@code fromNat}, {@code fromNeg} or {@code fromString} that a literal stands for
   * where that is in scope, if only under a qualified name. Anything else stays as it is.
   */
  Expression overloaded(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal.number().signum() < 0
          ? converted(
              BuiltinTypes.Role.FROMNEG,
              literal,
              new Expression.Literal(literal.span(), literal.number().negate()))
          : converted(BuiltinTypes.Role.FROMNAT, literal, literal);
    }
    return expression instanceof Expression.Quoted quoted && !quoted.character()
        ? converted(BuiltinTypes.Role.FROMSTRING, quoted, quoted)
        : expression;
  }

  private Expression converted(BuiltinTypes.Role role, Expression literal, Expression argument) {
    Reference conversion = elaboration.builtins().get(role);
    if (conversion == null
        || (role != BuiltinTypes.Role.FROMNEG && !context.scope().reaches(conversion))) {
      return literal;
    }
    Span span = literal.span();
    Entry entry = new Entry(conversion, Entry.Kind.DEFINITION, Section.ROOT, Spelling.PLAIN);
    // As a local name, the argument is not converted in its turn.
    Expression.Name plain =
        new Expression.Name(span, conversion.name(), null, new Elaborated(infer(argument)));
    return new Expression.Application(
        span,
        ResolvedName.of(span, conversion.name(), List.of(entry)),
        List.of(Argument.explicit(plain)));
  }

  /** A name that stands for a value which has been elaborated already. */
  record Elaborated(Typed typed) implements Expression.Meaning {}

  Typed infer(Expression literal) {
    try {
      return literal instanceof Expression.Quoted quoted
          ? TextValues.of(quoted, elaboration.builtins())
          : numeral((Expression.Literal) literal);
    } catch (DiagnosticException unbound) {
      throw elaboration.log().unlessScopeIncomplete(unbound.diagnostic());
    }
  }

  private Typed numeral(Expression.Literal literal) {
    Reference naturals = elaboration.builtins().naturals();
    if (literal.number().signum() < 0) {
      throw new DiagnosticException(
          ErrorKind.BUILTIN,
          literal.span(),
          "a negative numeral needs an instance of Negative",
          "Add `open import Agda.Builtin.FromNeg`, and an instance for the type that is meant.");
    }
    if (naturals == null) {
      throw new DiagnosticException(
          ErrorKind.BUILTIN,
          literal.span(),
          "a numeral needs a type of natural numbers",
          "Add `open import nat`, or {-# BUILTIN NATURAL ℕ #-} after your own ℕ.");
    }
    return new Typed(new Value.Natural(naturals.get(), literal.number()), naturals.get().value());
  }
}
