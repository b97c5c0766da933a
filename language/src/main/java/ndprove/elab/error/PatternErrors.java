package ndprove.elab.error;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.Typed;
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
public final class PatternErrors {
  private PatternErrors() {}

  public static RuntimeException cannotSplit(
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
    if (outcome instanceof Matching.Possible) {
      throw new IllegalArgumentException("the split succeeded");
    }
    return undecided((Matching.Undecided) outcome, ErrorKind.TYPE, span, context);
  }

  public static RuntimeException undecided(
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
    return CascadingError.ifFailed(diagnostic, stuck.left(), stuck.right());
  }

  public static DiagnosticException needsK(Value dropped, Span span, Context context) {
    String shown = context.show(dropped);
    return new DiagnosticException(
        ErrorKind.TYPE,
        span,
        "this match needs axiom K, which --without-K forbids: it has "
            + shown
            + " on both sides of an equation",
        "Generalise one side to a variable, or remove the option.");
  }

  public static RuntimeException notEmpty(
      Matching matching, int slot, Value type, Span span, Context context) {
    Global data = slot < 0 ? null : matching.dataTypeOf(slot);
    List<String> details = new ArrayList<>();
    if (data != null) {
      for (Constant constructor : data.constant().asData().constructors()) {
        Matching.Outcome outcome = matching.suppose(slot, constructor);
        if (outcome instanceof Matching.Possible) {
          details.add("The constructor " + constructor + " is possible.");
        } else if (!(outcome instanceof Matching.RuledOut)) {
          Matching.Undecided stuck = (Matching.Undecided) outcome;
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
    return CascadingError.ifFailed(diagnostic, type);
  }

  /** A variable may be repeated where unification has made the two places equal. */
  public static void checkRepeat(Expression.Name name, @Nullable Typed earlier, Typed later) {
    if (earlier != null
        && !(Conversion.equal(earlier.type(), later.type())
            && Conversion.equal(earlier.value(), later.value()))) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          name.span(),
          name.text() + " is bound twice, and nothing forces the two to be equal; rename one");
    }
  }
}
