package ndprove.elab.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Alias;
import ndprove.elab.core.RecordFields;
import ndprove.elab.scope.Entry;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.syntax.operator.OperatorTable;
import ndprove.syntax.operator.Operators;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/**
 * Reads a left-hand side that starts with a field, so that {@code a (f x) y} is {@code f x .a y}.
 */
public record ProjectionPatterns(Notations clause) implements OperatorTable {
  /** The patterns of a clause, with each field among them written after a dot. */
  List<Argument> patternsOf(Expression left) {
    try {
      List<Argument> plain = clause.patternsOf(left);
      return plain.stream().anyMatch(this::isOperatorOfField) ? underFieldOr(left, plain) : plain;
    } catch (DiagnosticException notPlain) {
      List<Argument> underField = underField(left);
      if (underField == null) {
        throw notPlain;
      }
      return underField;
    }
  }

  private List<Argument> underFieldOr(Expression left, List<Argument> plain) {
    try {
      return Objects.requireNonNullElse(underField(left), plain);
    } catch (DiagnosticException noSuchReading) {
      return plain;
    }
  }

  // In `f + x`, with a field _+_, the word is no variable.
  private boolean isOperatorOfField(Argument pattern) {
    return pattern.isBareName()
        && pattern.expression() instanceof Expression.Name word
        && !fieldNotationsWith(word.text(), clause.context()).isEmpty();
  }

  private @Nullable List<Argument> underField(Expression left) {
    Expression resolved = resolve(left);
    List<Argument> arguments = resolved.arguments();
    int subject = 0;
    while (subject < arguments.size()
        && arguments.get(subject).visibility() == Visibility.IMPLICIT) {
      subject++;
    }
    if (subject == arguments.size()
        || !(resolved.head() instanceof Expression.Name field)
        || fieldsNamed(field.text(), clause.context()).isEmpty()) {
      return null;
    }
    List<Argument> patterns = new ArrayList<>(patternsOf(arguments.get(subject).expression()));
    patterns.add(Argument.explicit(new Expression.Dot(field.span(), field)));
    patterns.addAll(arguments.subList(subject + 1, arguments.size()));
    return patterns;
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

  /**
   * The fields that a pattern may select, which are none unless it is a dot and such a name,
   * without parentheses.
   */
  public static List<Entry> fieldsOf(Argument pattern, Context context) {
    return !pattern.hidden()
            && pattern.expression() instanceof Expression.Dot dot
            && dot.inner() instanceof Expression.Name name
            && name.span().end() == dot.span().end()
        ? fieldsNamed(name.text(), context)
        : List.of();
  }

  /** Whether a field among the patterns was written in front, so that its dot takes no space. */
  public static boolean isPrefix(Argument field) {
    return field.expression() instanceof Expression.Dot dot
        && dot.span().start() == dot.inner().span().start();
  }

  private static List<Entry> fieldsNamed(String name, Context context) {
    if (context.local(name) != null) {
      return List.of();
    }
    return context.scope().lookup(name).stream()
        .filter(
            entry ->
                entry.kind() == Entry.Kind.FIELD
                    && recordTaken(entry, context, new ArrayList<>()) != null)
        .toList();
  }

  // After `open R r`, and inside the record itself, a field is an ordinary value.
  private static @Nullable Global recordTaken(Entry field, Context context, List<Variable> open) {
    Constant owner = RecordFields.recordOf(field);
    if (owner == null) {
      return null;
    }
    Value rest = context.use(field).type();
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      if (Evaluator.whnf(pi.domain()) instanceof Global type && type.constant() == owner) {
        return type;
      }
      Variable parameter = pi.fresh();
      open.add(parameter);
      rest = pi.instantiate(parameter);
    }
    return null;
  }

  /** Whether the field belongs to this record type, at these parameters. */
  public static boolean selectsFrom(Entry field, Global type, Context context) {
    List<Variable> open = new ArrayList<>();
    Global taken = recordTaken(field, context, open);
    return taken != null
        && taken.constant() == type.constant()
        && (!(field.reference() instanceof Alias)
            || ConstructorPatterns.fitsParameters(taken, open, type));
  }
}
