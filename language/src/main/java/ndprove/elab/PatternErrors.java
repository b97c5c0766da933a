package ndprove.elab;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Global;
import ndprove.kernel.Matching;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** The checks on a left-hand side that can only fail, and the words for the ways it can. */
final class PatternErrors {
  private PatternErrors() {}

  static RuntimeException cannotSplit(
      Matching.Outcome outcome, Constant constructor, Span span, Context context) {
    if (outcome instanceof Matching.RuledOut clash) {
      return new DiagnosticException(
          ErrorKind.TYPE,
          span,
          "the case "
              + constructor
              + " is impossible here, since "
              + context.show(clash.left())
              + " cannot be "
              + context.show(clash.right()),
          "Leave the clause out, or use the absurd pattern () with no right-hand side.");
    }
    return undecided((Matching.Undecided) outcome, ErrorKind.TYPE, span, context);
  }

  static RuntimeException undecided(
      Matching.Undecided stuck, ErrorKind kind, Span span, Context context) {
    Diagnostic diagnostic =
        Diagnostic.error(
            kind,
            span,
            "matching here needs "
                + context.show(stuck.left())
                + " to be "
                + context.show(stuck.right())
                + ", which can be neither solved nor refuted",
            "Make one side a variable first, with `with` or `rewrite`.");
    return Comparison.restsOnFailure(stuck.left()) || Comparison.restsOnFailure(stuck.right())
        ? new Consequence(diagnostic)
        : new DiagnosticException(diagnostic);
  }

  static RuntimeException notEmpty(
      Matching matching, int slot, Value type, Span span, Context context) {
    Global data = slot < 0 ? null : matching.dataTypeOf(slot);
    List<String> details = new ArrayList<>();
    if (data != null) {
      for (Constant constructor : data.constant().asData().constructors()) {
        Matching.Outcome outcome = matching.suppose(slot, constructor);
        if (outcome instanceof Matching.Possible) {
          details.add("The constructor " + constructor + " is possible.");
        } else if (outcome instanceof Matching.Undecided stuck) {
          details.add(
              "For "
                  + constructor
                  + ", "
                  + context.show(stuck.left())
                  + " might be "
                  + context.show(stuck.right())
                  + ".");
        }
      }
    }
    Diagnostic diagnostic =
        Diagnostic.error(
                ErrorKind.TYPE,
                span,
                "the pattern () needs an empty type, and "
                    + context.show(type)
                    + " is not plainly empty")
            .withDetails(details);
    return Comparison.restsOnFailure(type)
        ? new Consequence(diagnostic)
        : new DiagnosticException(diagnostic);
  }

  /** A variable may be repeated where unification has made the two places equal. */
  static void checkRepeat(Expression.Name name, @Nullable Typed earlier, Typed later) {
    if (earlier != null
        && !(Conversion.equal(earlier.type(), later.type())
            && Conversion.equal(earlier.value(), later.value()))) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          name.span(),
          name.text() + " is bound twice, and nothing forces the two to be equal; rename one");
    }
  }

  static void checkDot(Elaboration elaboration, Expression.Dot dot, Typed forced, Context context) {
    Value written = elaboration.expressions.check(dot.inner(), forced.type(), context);
    try {
      elaboration.unify(forced.value(), written, dot.span(), context);
    } catch (DiagnosticException different) {
      throw new DiagnosticException(
          Diagnostic.error(
                  ErrorKind.TYPE,
                  dot.span(),
                  "this dot pattern is not the value that matching forces")
              .withMismatch(context.printer().mismatch(forced.value(), written)));
    }
  }
}
