package ndprove.elab.pattern;

import java.util.List;
import ndprove.kernel.Binder;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;

/** Written patterns, handed out one for each parameter; an omitted implicit one is {@code _}. */
final class PatternQueue {
  private final List<Argument> written;
  private final Span whole;
  private int next;

  PatternQueue(List<Argument> written, Span whole) {
    this.written = written;
    this.whole = whole;
  }

  boolean isEmpty() {
    return next == written.size();
  }

  boolean isAtDot() {
    return !isEmpty() && written.get(next).expression() instanceof Expression.Dot;
  }

  /** The place of the next pattern, or of them all if none is left. */
  Span span() {
    return isEmpty() ? whole : written.get(next).span();
  }

  /** There must be a pattern left unless the binder is implicit. */
  Expression next(Binder binder) {
    Argument argument = isEmpty() ? null : written.get(next);
    if (argument != null
        && argument.visibility() == binder.visibility()
        && (argument.name() == null || binder.name().equals(argument.name()))) {
      next++;
      return argument.expression();
    }
    if (!binder.hidden()) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          span(),
          argument == null
              ? "a pattern is missing"
              : "there is no implicit argument here for this pattern");
    }
    return new Expression.Underscore(whole);
  }
}
