package ndprove.elab.context;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.core.TextValues;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.ResolvedName;
import ndprove.elab.scope.Scope;
import ndprove.elab.scope.Spelling;
import ndprove.kernel.Visibility;
import ndprove.syntax.operator.OperatorTable;
import ndprove.syntax.operator.Operators;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/** The operators of a context: all of them in an expression, only constructors in a pattern. */
public record Notations(
    Context context, boolean inPattern, String function, Spelling functionSpelling)
    implements OperatorTable {
  /** The expression with its outermost operators grouped, and with no shorthand at its head. */
  public static Expression resolve(Expression expression, Context context) {
    Expression resolved;
    if (expression instanceof Expression.Sequence sequence) {
      resolved = Operators.resolve(sequence, ofExpressions(context));
    } else if (expression instanceof Expression.Idiom idiom) {
      resolved = IdiomBrackets.expand(idiom, context);
    } else if (expression instanceof Expression.PatternLambda lambda) {
      return plainIfPossible(lambda, context);
    } else {
      resolved = SynonymExpansion.of(expression, context, false);
    }
    return resolved == expression ? expression : resolve(resolved, context);
  }

  // Only the scope tells whether the `x ← e` of a `do` binds a variable or matches a constructor.
  private static Expression plainIfPossible(Expression.PatternLambda lambda, Context context) {
    Expression.LambdaClause first = lambda.clauses().get(0);
    Expression body = first.body();
    if (lambda.clauses().size() > 1
        || body == null
        || first.patterns().size() != 1
        || first.patterns().get(0).hidden()) {
      return lambda;
    }
    Expression pattern = first.patterns().get(0).expression();
    Expression variable =
        pattern instanceof Expression.Underscore
            ? new Expression.Name(pattern.span(), "_")
            : pattern;
    return variable instanceof Expression.Name name
            && !name.isQualified()
            && !isConstructor(name, context)
        ? new Expression.Lambda(
            lambda.span(),
            List.of(
                new Binding.Variables(name.span(), List.of(name), Visibility.EXPLICIT, null, null)),
            body)
        : lambda;
  }

  public static Expression resolvePattern(Expression pattern, Context context) {
    return ofPatterns(context).resolvePattern(pattern);
  }

  /** The pattern with its outermost operators grouped, and with no synonym or text at its head. */
  public Expression resolvePattern(Expression pattern) {
    Expression grouped = group(pattern);
    if (grouped instanceof Expression.Quoted literal) {
      return TextValues.patternOf(literal, context.scope().builtins());
    }
    boolean own = grouped.head() instanceof Expression.Name name && name.text().equals(function);
    Expression expanded = own ? grouped : SynonymExpansion.of(grouped, context, true);
    return expanded == grouped ? grouped : resolvePattern(expanded);
  }

  /** The pattern with its outermost operators grouped. */
  public Expression group(Expression pattern) {
    Expression resolved = pattern;
    while (resolved instanceof Expression.Sequence sequence) {
      resolved = Operators.resolve(sequence, this);
    }
    if (resolved instanceof Expression.Application outer
        && group(outer.head()) instanceof Expression.Application inner) {
      List<Argument> arguments = new ArrayList<>(inner.arguments());
      arguments.addAll(outer.arguments());
      return new Expression.Application(outer.span(), inner.head(), arguments);
    }
    return resolved;
  }

  /** The arguments of the function on the left-hand side of one of its clauses. */
  public List<Argument> patternsOf(Expression left) {
    Expression resolved = group(left);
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
      if (!inPattern || entry.isPattern()) {
        entry.spelling().collect(name.substring(name.lastIndexOf('.') + 1), word, into);
      }
    }
  }

  @Override
  public Expression.@Nullable Meaning meaningOf(String name, Notation notation) {
    List<Entry> entries = inPattern ? List.of() : context.scope().lookup(name);
    if (entries.size() < 2
        || Scope.overloads(entries.get(0), entries)
        || context.local(name) != null) {
      return null;
    }
    List<Entry> fitting =
        entries.stream()
            .filter(entry -> entry.spelling().notationsOf(notation.name()).contains(notation))
            .toList();
    return fitting.isEmpty() ? null : new ResolvedName(fitting);
  }

  @Override
  public boolean isName(String token) {
    if (inPattern) {
      return token.equals(function) || isConstructor(token, context);
    }
    return context.local(token) != null || !context.scope().lookup(token).isEmpty();
  }

  /** Whether the name, in a pattern, is a constructor or a synonym rather than a variable. */
  public static boolean isConstructor(String name, Context context) {
    for (Entry entry : context.scope().lookup(name)) {
      if (entry.isPattern()) {
        return true;
      }
    }
    return false;
  }

  public static boolean isConstructor(Expression.Name name, Context context) {
    return name.meaning() != null || isConstructor(name.text(), context);
  }

  public static List<Entry> constructorsNamed(Expression.Name name, Context context) {
    List<Entry> constructors = new ArrayList<>(1);
    for (Entry entry : context.scope().lookup(name)) {
      if (entry.kind() == Entry.Kind.CONSTRUCTOR) {
        constructors.add(entry);
      }
    }
    return constructors;
  }
}
