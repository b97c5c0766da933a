package ndprove.elab.pattern;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.core.RecordFields;
import ndprove.elab.scope.Entry;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.syntax.operator.OperatorTable;
import ndprove.syntax.operator.Operators;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;

/**
 * Reads a left-hand side that starts with a field, so that {@code a (f x) y} is {@code f x .a y}.
 */
public record ProjectionPatterns(Notations clause) implements OperatorTable {
  /** The patterns of a clause, with each field among them written after a dot. */
  List<Argument> patternsOf(Expression left) {
    try {
      return clause.patternsOf(left);
    } catch (DiagnosticException notPlain) {
      Expression resolved = resolve(left);
      List<Argument> arguments = resolved.arguments();
      int subject = 0;
      while (subject < arguments.size() && arguments.get(subject).hidden()) {
        subject++;
      }
      if (subject == arguments.size()
          || !(resolved.head() instanceof Expression.Name field)
          || fieldsNamed(field.text(), clause.context()).isEmpty()) {
        throw notPlain;
      }
      List<Argument> patterns = new ArrayList<>(patternsOf(arguments.get(subject).expression()));
      patterns.add(Argument.explicit(new Expression.Dot(field.span(), field)));
      patterns.addAll(arguments.subList(subject + 1, arguments.size()));
      return patterns;
    }
  }

  private Expression resolve(Expression left) {
    Expression resolved =
        left instanceof Expression.Sequence sequence ? Operators.resolve(sequence, this) : left;
    if (resolved instanceof Expression.Application outer
        && resolve(outer.head()) instanceof Expression.Application inner) {
      List<Argument> arguments = new ArrayList<>(inner.arguments());
      arguments.addAll(outer.arguments());
      return new Expression.Application(outer.span(), inner.head(), arguments);
    }
    return resolved;
  }

  @Override
  public List<Notation> notationsWith(String word) {
    List<Notation> found = new ArrayList<>(clause.notationsWith(word));
    found.addAll(fieldNotationsWith(word, clause.context()));
    return found;
  }

  @Override
  public boolean isName(String token) {
    return clause.isName(token) || !fieldsNamed(token, clause.context()).isEmpty();
  }

  @Override
  public boolean inPattern() {
    return true;
  }

  /** Whether the word is a field, or a part of one that is an operator. */
  public static boolean isFieldWord(String word, Context context) {
    return !fieldsNamed(word, context).isEmpty() || !fieldNotationsWith(word, context).isEmpty();
  }

  private static List<Notation> fieldNotationsWith(String word, Context context) {
    List<Notation> found = new ArrayList<>();
    for (String name : context.scope().operatorsWith(word)) {
      for (Entry field : fieldsNamed(name, context)) {
        field.spelling().collect(unqualified(name), unqualified(word), found);
      }
    }
    return found;
  }

  private static String unqualified(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** The fields that a pattern may select, which are none unless it is a dot and such a name. */
  public static List<Entry> fieldsOf(Argument pattern, Context context) {
    return !pattern.hidden()
            && pattern.expression() instanceof Expression.Dot dot
            && dot.inner() instanceof Expression.Name name
        ? fieldsNamed(name.text(), context)
        : List.of();
  }

  private static List<Entry> fieldsNamed(String name, Context context) {
    if (context.local(name) != null) {
      return List.of();
    }
    return context.scope().lookup(name).stream()
        .filter(entry -> entry.kind() == Entry.Kind.FIELD && takesRecord(entry, context))
        .toList();
  }

  // After `open R r`, and inside the record itself, a field is an ordinary value.
  private static boolean takesRecord(Entry field, Context context) {
    Constant owner = RecordFields.recordOf(field);
    if (owner == null) {
      return false;
    }
    Value rest = context.use(field).type();
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      if (Evaluator.whnf(pi.domain()) instanceof Global type && type.constant() == owner) {
        return true;
      }
      rest = pi.instantiate(pi.fresh());
    }
    return false;
  }
}
