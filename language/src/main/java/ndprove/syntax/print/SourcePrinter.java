package ndprove.syntax.print;

import java.math.BigInteger;
import java.util.List;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Writes syntax trees as source text that parses to the same tree. An expression takes one line,
 * and a resolved operator is written in prefix form.
 */
public final class SourcePrinter {
  private final StringBuilder out = new StringBuilder();

  private SourcePrinter() {}

  public static String print(Expression expression) {
    SourcePrinter printer = new SourcePrinter();
    printer.expression(expression);
    return printer.out.toString();
  }

  /** On as many lines as its blocks need, with no final line feed. */
  public static String print(Declaration declaration) {
    return DeclarationPrinter.print(declaration);
  }

  /** With the parentheses that it needs as an argument. */
  public static String printAtom(Expression expression) {
    return isAtom(expression) ? print(expression) : "(" + print(expression) + ")";
  }

  /** Each with a space before it. */
  static String printArguments(List<Argument> arguments) {
    SourcePrinter printer = new SourcePrinter();
    printer.arguments(arguments, " ");
    return printer.out.toString();
  }

  /** Each with a space before it. */
  static String printBindings(List<Binding> bindings) {
    SourcePrinter printer = new SourcePrinter();
    printer.bindings(bindings);
    return printer.out.toString();
  }

  /** {@code Set}, {@code Set₁}, {@code Setω} and so on. */
  public static String universe(BigInteger level, boolean omega) {
    return (omega ? "Setω" : "Set") + (level.signum() == 0 ? "" : subscript(level.toString()));
  }

  public static String subscript(String digits) {
    StringBuilder lowered = new StringBuilder();
    for (int index = 0; index < digits.length(); index++) {
      lowered.append((char) (digits.charAt(index) - '0' + '₀'));
    }
    return lowered.toString();
  }

  private void expression(Expression expression) {
    if (expression instanceof Expression.Sequence sequence) {
      arguments(sequence.items(), "");
    } else if (expression instanceof Expression.Application application) {
      atom(application.head());
      arguments(application.arguments(), " ");
    } else if (expression instanceof Expression.Lambda lambda) {
      binder("λ", lambda.bindings(), lambda.body());
    } else if (expression instanceof Expression.Pi pi) {
      binder("∀", pi.telescope(), pi.codomain());
    } else if (expression instanceof Expression.Arrow arrow) {
      operand(arrow.domain());
      out.append(" → ");
      expression(arrow.codomain());
    } else if (expression instanceof Expression.PatternLambda lambda) {
      clauses(lambda.clauses());
    } else if (expression instanceof Expression.Let let) {
      out.append("let ").append(DeclarationPrinter.printInline(let.declarations())).append(" in ");
      expression(let.body());
    } else if (expression instanceof Expression.RecordLiteral literal) {
      out.append("record");
      fields(literal.fields());
    } else if (expression instanceof Expression.RecordUpdate update) {
      out.append("record ");
      atom(update.subject());
      fields(update.fields());
    } else if (expression instanceof Expression.Dot dot) {
      out.append(dot.inner() instanceof Expression.Dot ? ". " : ".");
      atom(dot.inner());
    } else if (expression instanceof Expression.As as) {
      out.append(as.name().text()).append('@');
      atom(as.pattern());
    } else {
      out.append(word(expression));
    }
  }

  private static String word(Expression expression) {
    if (expression instanceof Expression.Name name) {
      return name.text();
    }
    if (expression instanceof Expression.Literal literal) {
      return literal.number().toString();
    }
    if (expression instanceof Expression.Universe universe) {
      return universe(universe.level(), universe.omega());
    }
    if (expression instanceof Expression.Absurd) {
      return "()";
    }
    if (expression instanceof Expression.Ellipsis) {
      return "...";
    }
    return expression instanceof Expression.Hole ? "?" : "_";
  }

  private static boolean isAtom(Expression expression) {
    return !(expression instanceof Expression.Sequence
        || expression instanceof Expression.Application
        || expression instanceof Expression.Lambda
        || expression instanceof Expression.PatternLambda
        || expression instanceof Expression.Pi
        || expression instanceof Expression.Arrow
        || expression instanceof Expression.Let);
  }

  private void atom(Expression expression) {
    boolean bare = isAtom(expression);
    out.append(bare ? "" : "(");
    expression(expression);
    out.append(bare ? "" : ")");
  }

  private void operand(Expression expression) {
    if (expression instanceof Expression.Sequence || expression instanceof Expression.Application) {
      expression(expression);
    } else {
      atom(expression);
    }
  }

  private void arguments(List<Argument> arguments, String beforeFirst) {
    String separator = beforeFirst;
    for (Argument argument : arguments) {
      out.append(separator);
      separator = " ";
      if (argument.hidden()) {
        String label = argument.name() == null ? "" : argument.name() + " = ";
        out.append(braced(label + print(argument.expression())));
      } else if (argument.expression() instanceof Expression.Name name && !argument.isBareName()) {
        out.append('(').append(name.text()).append(')');
      } else {
        atom(argument.expression());
      }
    }
  }

  /** In braces, with spaces where a brace and the text would open a comment or a hole. */
  public static String braced(String text) {
    return text.startsWith("-")
            || text.startsWith("!")
            || text.startsWith("{")
            || text.endsWith("-")
        ? "{ " + text + " }"
        : "{" + text + "}";
  }

  private void binder(String symbol, List<Binding> bindings, Expression body) {
    out.append(symbol);
    bindings(bindings);
    out.append(" → ");
    expression(body);
  }

  private void bindings(List<Binding> bindings) {
    for (Binding binding : bindings) {
      out.append(' ');
      if (binding instanceof Binding.Variables variables) {
        String names = DeclarationPrinter.names(variables.names());
        String label = variables.label() == null ? "" : variables.label() + " = ";
        typed(label + names, variables.hidden(), variables.type());
      } else if (binding instanceof Binding.Pattern pattern) {
        typed(printAtom(pattern.pattern()), pattern.hidden(), pattern.type());
      } else {
        List<Declaration> bound = ((Binding.Let) binding).declarations();
        out.append("(let ").append(DeclarationPrinter.printInline(bound)).append(')');
      }
    }
  }

  private void typed(String binders, boolean hidden, @Nullable Expression type) {
    String text = type == null ? binders : binders + " : " + print(type);
    out.append(hidden ? braced(text) : type == null ? text : "(" + text + ")");
  }

  private void clauses(List<Expression.LambdaClause> clauses) {
    String separator = "λ { ";
    for (Expression.LambdaClause clause : clauses) {
      arguments(clause.patterns(), separator);
      separator = " ; ";
      if (clause.body() != null) {
        out.append(" → ");
        expression(clause.body());
      }
    }
    out.append(" }");
  }

  private void fields(List<Expression.Assignment> fields) {
    out.append(" {");
    String separator = " ";
    for (Expression.Assignment field : fields) {
      out.append(separator).append(field.field().text()).append(" = ");
      separator = " ; ";
      expression(field.value());
    }
    out.append(fields.isEmpty() ? "}" : " }");
  }
}
