package ndprove.elab.context;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Spelling;
import ndprove.syntax.operator.OperatorTable;
import ndprove.syntax.operator.Operators;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;

/** The operators of a context: all of them in an expression, only constructors in a pattern. */
public record Notations(
    Context context, boolean inPattern, String function, Spelling functionSpelling)
    implements OperatorTable {
  /** The expression with its outermost operators grouped. */
  public static Expression resolve(Expression expression, Context context) {
    Expression resolved = expression;
    while (resolved instanceof Expression.Sequence sequence) {
      resolved = Operators.resolve(sequence, ofExpressions(context));
    }
    return resolved;
  }

  public static Expression resolvePattern(Expression pattern, Context context) {
    return ofPatterns(context).resolvePattern(pattern);
  }

  public Expression resolvePattern(Expression pattern) {
    Expression resolved = pattern;
    while (resolved instanceof Expression.Sequence sequence) {
      resolved = Operators.resolve(sequence, this);
    }
    if (resolved instanceof Expression.Application outer
        && resolvePattern(outer.head()) instanceof Expression.Application inner) {
      List<Argument> arguments = new ArrayList<>(inner.arguments());
      arguments.addAll(outer.arguments());
      return new Expression.Application(outer.span(), inner.head(), arguments);
    }
    return resolved;
  }

  /** The arguments of the function on the left-hand side of one of its clauses. */
  public List<Argument> patternsOf(Expression left) {
    Expression resolved = resolvePattern(left);
    Expression head = resolved.head();
    boolean own =
        head instanceof Expression.Name name
            ? name.text().equals(function)
            : head instanceof Expression.Underscore;
    if (!own) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          left.span(),
          "this reads as a use of "
              + (head instanceof Expression.Name name ? name.text() : head.span().text())
              + ", not as a clause of "
              + function,
          "Put parentheses around each pattern that has an operator or arguments.");
    }
    return resolved.arguments();
  }

  public static Notations ofExpressions(Context context) {
    return new Notations(context, false, "", Spelling.PLAIN);
  }

  public static Notations ofPatterns(Context context) {
    return new Notations(context, true, "", Spelling.PLAIN);
  }

  /** For the left-hand side of a clause, where the function itself may be an operator. */
  public static Notations ofClause(Context context, String function, Spelling spelling) {
    return new Notations(context, true, function, spelling);
  }

  @Override
  public List<Notation> notationsWith(String word) {
    List<Notation> found = new ArrayList<>(2);
    String bare = word.substring(word.lastIndexOf('.') + 1);
    if (inPattern) {
      functionSpelling.collect(function, word, found);
    } else {
      context.collectLocalNotations(word, found);
    }
    for (String name : context.scope().operatorsWith(word)) {
      if (inPattern ? !name.equals(function) : context.local(name) == null) {
        collect(name, bare, found);
      }
    }
    return found;
  }

  private void collect(String name, String word, List<Notation> into) {
    for (Entry entry : context.scope().lookup(name)) {
      if (!inPattern || entry.kind() == Entry.Kind.CONSTRUCTOR) {
        entry.spelling().collect(name.substring(name.lastIndexOf('.') + 1), word, into);
      }
    }
  }

  @Override
  public boolean isName(String token) {
    if (inPattern) {
      return token.equals(function) || !constructorsNamed(token, context).isEmpty();
    }
    return context.local(token) != null || !context.scope().lookup(token).isEmpty();
  }

  /** Whether the name, in a pattern, is a constructor rather than a variable. */
  public static boolean isConstructor(String name, Context context) {
    return !constructorsNamed(name, context).isEmpty();
  }

  public static List<Entry> constructorsNamed(String name, Context context) {
    List<Entry> constructors = new ArrayList<>(1);
    for (Entry entry : context.scope().lookup(name)) {
      if (entry.kind() == Entry.Kind.CONSTRUCTOR) {
        constructors.add(entry);
      }
    }
    return constructors;
  }
}
