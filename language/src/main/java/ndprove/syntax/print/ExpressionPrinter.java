package ndprove.syntax.print;

import static ndprove.syntax.print.Document.SPACE;
import static ndprove.syntax.print.Document.group;
import static ndprove.syntax.print.Document.separated;
import static ndprove.syntax.print.Document.text;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Visibility;
import ndprove.syntax.token.Numerals;
import ndprove.syntax.token.Quotations;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** The part of {@link SourcePrinter} that lays out expressions. */
final class ExpressionPrinter {
  private static final Document ARROW = text(" →");

  private ExpressionPrinter() {}

  static Document document(Expression expression) {
    return phrase(expression).document();
  }

  static Phrase phrase(Expression expression) {
    if (expression instanceof Expression.Name name) {
      return Phrase.atom(name.text());
    } else if (expression instanceof Expression.Application application) {
      return application(application.head(), application.arguments());
    } else if (expression instanceof Expression.Sequence sequence) {
      Phrase.Precedence precedence =
          sequence.items().size() == 1 ? Phrase.Precedence.ATOM : Phrase.Precedence.UNRESOLVED;
      return new Phrase(items(sequence.items()), precedence, null);
    } else if (expression instanceof Expression.Literal literal) {
      return Phrase.atom(Numerals.write(literal.number()));
    } else if (expression instanceof Expression.Quoted quoted) {
      return Phrase.atom(Quotations.write(quoted));
    } else if (expression instanceof Expression.Idiom idiom) {
      List<Document> items =
          idiom.alternatives().stream().map(ExpressionPrinter::document).toList();
      return items.isEmpty()
          ? Phrase.atom("⦇⦈")
          : new Phrase(
              group(separated(items, SPACE, text("| "))).between("⦇ ", " ⦈"),
              Phrase.Precedence.ATOM,
              null);
    } else if (expression instanceof Expression.Universe universe) {
      String level = universe.level().signum() == 0 ? "" : Numerals.write(universe.level());
      return Phrase.atom((universe.omega() ? "Setω" : "Set") + SourcePrinter.subscript(level));
    } else if (expression instanceof Expression.Lambda lambda) {
      Document head = group(separated(bindings(lambda.bindings()), SPACE)).between("λ ", " →");
      return Phrase.loose(head, SPACE, document(lambda.body()));
    } else if (expression instanceof Expression.PatternLambda lambda) {
      return Phrase.loose(clauses(lambda.clauses()).after("λ ").asRun());
    } else if (expression instanceof Expression.Pi pi) {
      Document telescope = group(separated(bindings(pi.telescope()), SPACE));
      return functionType(
          (hasForAll(pi) ? telescope.after("∀ ") : telescope).asRun(), pi.codomain());
    } else if (expression instanceof Expression.Arrow arrow) {
      return functionType(phrase(arrow.domain()).asInnerOperand(), arrow.codomain());
    } else if (expression instanceof Expression.Let let) {
      Document bound = DeclarationPrinter.local(let.declarations()).between("let ", " in");
      Document body = document(let.body());
      return Phrase.loose(bound, SPACE, let.body() instanceof Expression.Let ? body.asRun() : body);
    } else if (expression instanceof Expression.RecordLiteral literal) {
      return record(text("record"), literal.fields(), literal.modules());
    } else if (expression instanceof Expression.RecordUpdate update) {
      return record(
          phrase(update.subject()).asArgument().after("record "), update.fields(), List.of());
    } else if (expression instanceof Expression.Dot dot) {
      return prefixed(dot.inner() instanceof Expression.Dot ? ". " : ".", dot.inner());
    } else if (expression instanceof Expression.As as) {
      return prefixed(as.name().text() + "@", as.pattern());
    } else if (expression instanceof Expression.Underscore) {
      return Phrase.atom("_");
    } else if (expression instanceof Expression.Hole) {
      return Phrase.atom("?");
    } else if (expression instanceof Expression.Absurd) {
      return Phrase.atom("()");
    } else if (expression instanceof Expression.Ellipsis) {
      return Phrase.atom("...");
    }
    throw new IllegalArgumentException("no layout for " + expression);
  }

  private static Phrase prefixed(String mark, Expression inner) {
    return new Phrase(phrase(inner).asArgument().after(mark), Phrase.Precedence.ATOM, null);
  }

  private static Phrase application(Expression head, List<Argument> arguments) {
    if (head instanceof Expression.Name name && name.notation() != null) {
      Notation notation = name.notation();
      List<Expression> places = places(notation, arguments);
      if (places != null) {
        String qualifier = name.text().substring(0, name.text().lastIndexOf('.') + 1);
        List<Phrase> phrases = new ArrayList<>();
        for (Expression place : places) {
          phrases.add(phrase(place));
        }
        return Phrase.of(notation, qualifier, phrases)
            .appliedTo(arguments(arguments.subList(notation.arity(), arguments.size())));
      }
    }
    return phrase(head).appliedTo(arguments(arguments));
  }

  /** What stands between the notation's words, or null if the arguments do not fit it. */
  private static @Nullable List<Expression> places(Notation notation, List<Argument> arguments) {
    List<Expression> places = new ArrayList<>();
    for (Notation.Part part : notation.parts()) {
      if (part instanceof Notation.Word) {
        continue;
      }
      int position =
          part instanceof Notation.Bound bound
              ? bound.position()
              : ((Notation.Operand) part).position();
      if (position >= arguments.size()
          || arguments.get(position).hidden()
          || (part instanceof Notation.Operand operand && operand.hidden())) {
        return null;
      }
      Expression argument = arguments.get(position).expression();
      if (!notation.binds(position)) {
        places.add(argument);
      } else if (argument instanceof Expression.Lambda lambda
          && lambda.bindings().get(0) instanceof Binding.Variables first
          && first.names().size() == 1
          && !first.hidden()
          && first.type() == null) {
        List<Binding> others = lambda.bindings().subList(1, lambda.bindings().size());
        places.add(
            part instanceof Notation.Bound
                ? first.names().get(0)
                : Trees.lambda(others, lambda.body()));
      } else {
        return null;
      }
    }
    return places;
  }

  private static Document items(List<Argument> items) {
    return group(separated(arguments(items), SPACE));
  }

  static List<Document> arguments(List<Argument> arguments) {
    List<Document> documents = new ArrayList<>(arguments.size());
    for (Argument argument : arguments) {
      Phrase phrase = phrase(argument.expression());
      if (argument.hidden()) {
        documents.add(
            labelled(argument.name(), phrase.document()).inBrackets(argument.visibility()));
      } else if (argument.expression() instanceof Expression.Name && !argument.isBareName()) {
        // The parentheses keep it from being a word of an operator.
        documents.add(phrase.parenthesised());
      } else if (documents.size() == 1 && isBinder(arguments)) {

        documents.add(phrase.parenthesised().asRun());
      } else {
        documents.add(phrase.asArgument());
      }
    }
    return documents;
  }

  /** As in {@code Σ A (λ x → B)}, where the λ starts on the line of the call. */
  private static boolean isBinder(List<Argument> arguments) {
    return arguments.size() == 2
        && !(arguments.get(0).expression() instanceof Expression.Lambda)
        && arguments.get(1).expression() instanceof Expression.Lambda;
  }

  private static Document labelled(@Nullable String label, Document document) {
    return label == null ? document : document.after(label + " = ");
  }

  private static Phrase functionType(Document domain, Expression codomain) {
    boolean continues = codomain instanceof Expression.Pi || codomain instanceof Expression.Arrow;
    Document rest = document(codomain);
    return Phrase.loose(domain, ARROW, SPACE, continues ? rest.asRun() : rest);
  }

  // A binder without a type needs the ∀, and one that the user wrote is kept.
  private static boolean hasForAll(Expression.Pi pi) {
    return pi.span().start() < pi.telescope().get(0).span().start()
        || pi.telescope().stream().anyMatch(ExpressionPrinter::lacksType);
  }

  private static boolean lacksType(Binding binding) {
    if (binding instanceof Binding.Let) {
      return false;
    }
    return binding instanceof Binding.Variables variables
        ? variables.type() == null
        : ((Binding.Pattern) binding).type() == null;
  }

  static List<Document> bindings(List<Binding> bindings) {
    List<Document> documents = new ArrayList<>(bindings.size());
    for (Binding binding : bindings) {
      if (binding instanceof Binding.Variables variables) {
        List<Document> names = variables.names().stream().map(name -> text(name.text())).toList();
        Document bound = labelled(variables.label(), group(separated(names, text(" "))));
        Document whole = typed(bound, variables.visibility(), variables.type());
        documents.add(variables.irrelevant() ? whole.after(".") : whole);
      } else if (binding instanceof Binding.Pattern pattern) {
        documents.add(
            typed(phrase(pattern.pattern()).asArgument(), pattern.visibility(), pattern.type()));
      } else {
        Document bound = DeclarationPrinter.local(((Binding.Let) binding).declarations());
        documents.add(bound.between("(let ", ")"));
      }
    }
    return documents;
  }

  private static Document typed(Document bound, Visibility visibility, @Nullable Expression type) {
    Document whole = type == null ? bound : group(bound, text(" : "), document(type));
    return visibility.isHidden() || type == null
        ? whole.inBrackets(visibility)
        : whole.between("(", ")");
  }

  private static Document clauses(List<Expression.LambdaClause> clauses) {
    List<Argument> patterns = clauses.get(0).patterns();
    if (clauses.size() == 1
        && patterns.size() == 1
        && clauses.get(0).body() == null
        && patterns.get(0).expression() instanceof Expression.Absurd) {
      return patterns.get(0).hidden()
          ? text("").inBrackets(patterns.get(0).visibility())
          : text("()");
    }
    List<Document> items = new ArrayList<>();
    for (Expression.LambdaClause clause : clauses) {
      Document left = items(clause.patterns());
      items.add(clause.body() == null ? left : group(left, ARROW, SPACE, document(clause.body())));
    }
    return inBraces(items);
  }

  private static Phrase record(
      Document head,
      List<Expression.Assignment> fields,
      List<Declaration.ModuleApplication> modules) {
    List<Document> items = new ArrayList<>();
    modules.forEach(module -> items.add(DeclarationPrinter.target(module)));
    for (Expression.Assignment field : fields) {
      items.add(group(text(field.field().text() + " = "), document(field.value())));
    }
    Document whole = group(head, text(" "), inBraces(items).asRun());
    return new Phrase(whole, Phrase.Precedence.APPLICATION, null);
  }

  private static Document inBraces(List<Document> items) {
    return items.isEmpty()
        ? text("{}")
        : group(separated(items, SPACE, text("; "))).between("{ ", " }");
  }
}
