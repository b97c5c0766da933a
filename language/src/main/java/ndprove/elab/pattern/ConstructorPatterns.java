package ndprove.elab.pattern;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.context.Opacity;
import ndprove.elab.core.Alias;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.RecordFields;
import ndprove.elab.core.Typed;
import ndprove.elab.error.CascadingError;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Reference;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.NameResolution;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;

/** Reads a constructor, literal or record pattern against the type that it is to match. */
public record ConstructorPatterns(Elaboration elaboration, Context context) {
  // Agda's own bound: a literal pattern is expanded into that many nested patterns.
  private static final BigInteger LARGEST_LITERAL = BigInteger.valueOf(20);

  /** A constructor, with one pattern for each of its fields, implicit ones included. */
  public record Reading(Constant constructor, List<Expression> fields, List<Binder> binders) {}

  /** The type as a data type. If it is unknown, the pattern's constructor determines it. */
  public Global dataTypeFor(Expression pattern, Value type) {
    if (Blockers.isBlocked(type)) {
      elaboration.solver().catchUp();
      guess(pattern, type);
    }
    Value head = Evaluator.whnf(type);
    if (head instanceof Global global
        && global.constant().definition() instanceof Definition.Data) {
      return global;
    }
    Diagnostic diagnostic =
        Diagnostic.error(
            Blockers.of(head) == null ? ErrorKind.TYPE : ErrorKind.UNSOLVED,
            pattern.span(),
            "this pattern cannot match a value of "
                + context.show(type)
                + ", which is not known to be a data type");
    throw CascadingError.ifFailed(diagnostic, head);
  }

  private void guess(Expression pattern, Value type) {
    Expression head = pattern.head();
    List<Entry> entries =
        head instanceof Expression.Name name
            ? Notations.constructorsNamed(name, context)
            : List.of();
    if (entries.size() == 1
        && Evaluator.whnf(type) instanceof Value.Flexible
        && entries.get(0).original().definition() instanceof Definition.Constructor constructor) {
      Typed former = Typed.call(constructor.type());
      elaboration.guessType(type, former, pattern.span(), context, "the type of this pattern");
    }
  }

  public Reading read(Expression pattern, Global type) {
    if (pattern instanceof Expression.Literal literal) {
      return literal(literal, type);
    }
    if (pattern instanceof Expression.RecordLiteral literal && literal.modules().isEmpty()) {
      return recordPattern(literal, type);
    }
    Expression head = pattern.head();
    if (!(head instanceof Expression.Name name)) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          pattern.span(),
          "this is not a pattern; put a dot before it if its value is forced");
    }
    Constant constructor = constructorOf(likelyConstructor(name, pattern), type);
    List<Binder> binders = FunctionTypes.bindersOf(Types.ofConstructor(constructor, type));
    PatternQueue written = new PatternQueue(pattern.arguments(), pattern.span());
    List<Expression> fields = new ArrayList<>();
    for (Binder binder : binders) {
      if (written.isEmpty() && !binder.hidden()) {
        throw wrongCount(name, binders, pattern.span());
      }
      fields.add(written.next(binder));
    }
    if (!written.isEmpty()) {
      throw wrongCount(name, binders, written.span());
    }
    return new Reading(constructor, fields, binders);
  }

  private static DiagnosticException wrongCount(
      Expression.Name name, List<Binder> binders, Span span) {
    long explicit = binders.stream().filter(binder -> !binder.hidden()).count();
    return new DiagnosticException(
        ErrorKind.TYPE,
        span,
        "the constructor "
            + name.text()
            + " takes "
            + explicit
            + (explicit == 1 ? " argument" : " arguments"));
  }

  /** In {@code x ∷ xs} with no such operator in scope, the fault is the symbol and not x. */
  private Expression.Name likelyConstructor(Expression.Name head, Expression pattern) {
    return pattern instanceof Expression.Application application
            && application.arguments().size() == 2
            && application.arguments().get(0).expression() instanceof Expression.Name symbol
            && symbol.text().codePoints().noneMatch(Character::isLetterOrDigit)
            && !Notations.isConstructor(symbol, context)
            && !Notations.isConstructor(head, context)
        ? symbol
        : head;
  }

  private Constant constructorOf(Expression.Name name, Global type) {
    List<Entry> entries = Notations.constructorsNamed(name, context);
    Set<Constant> fitting = new HashSet<>();
    for (Entry entry : entries) {
      NameResolution.requireUsable(elaboration, entry.reference(), name);
      Constant constructor = entry.original();
      if (type.constant().asData().constructors().contains(constructor)
          && (!(entry.reference() instanceof Alias) || fitsParameters(entry, type))) {
        Opacity.requireVisible(entry, name, context);
        fitting.add(constructor);
      }
    }
    if (fitting.size() == 1) {
      return fitting.iterator().next();
    }
    if (fitting.size() > 1) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          name.span(),
          name.text() + " names several constructors of " + context.show(type));
    }
    List<String> names =
        type.constant().asData().constructors().stream().map(Constant::name).toList();
    Diagnostic diagnostic =
        Diagnostic.error(
            entries.isEmpty() ? ErrorKind.SCOPE : ErrorKind.TYPE,
            name.span(),
            name.text()
                + " is not a constructor of "
                + context.show(type)
                + (names.contains(name.text()) ? " that is in scope" : ""),
            names.isEmpty()
                ? "It has no constructors: use the pattern ()."
                : "Its constructors: " + String.join(", ", names));
    throw elaboration.log().unlessScopeIncomplete(diagnostic);
  }

  // A constructor from an applied module is for the parameters that the module was given.
  private boolean fitsParameters(Entry alias, Global type) {
    List<Variable> open = new ArrayList<>();
    return fitsParameters((Global) FunctionTypes.open(context.use(alias).type(), open), open, type);
  }

  /** Whether the parameters agree, apart from those that mention an {@code open} variable. */
  static boolean fitsParameters(Global declared, List<Variable> open, Global type) {
    for (int index = 0; index < type.constant().asData().parameters(); index++) {
      Value given = declared.argument(index);
      if (!Occurrences.any(given, part -> part instanceof Variable && open.contains(part))
          && !Blockers.hasUnsolved(type)
          && !Conversion.equal(given, type.arguments()[index])) {
        return false;
      }
    }
    return true;
  }

  private Reading literal(Expression.Literal literal, Global type) {
    Reference naturals = elaboration.builtins().naturals();
    if (naturals == null || naturals.get() != type.constant()) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          literal.span(),
          "a numeral cannot match a value of " + context.show(type));
    }
    if (literal.number().signum() < 0) {
      throw new DiagnosticException(
          ErrorKind.TYPE, literal.span(), "a negative numeral cannot be a pattern");
    }
    if (literal.number().compareTo(LARGEST_LITERAL) > 0) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          literal.span(),
          "a numeral in a pattern may be at most "
              + LARGEST_LITERAL
              + "; compare with a function instead");
    }
    if (literal.number().signum() == 0) {
      return new Reading(Naturals.zero(type.constant()), List.of(), List.of());
    }
    Expression previous =
        new Expression.Literal(literal.span(), literal.number().subtract(BigInteger.ONE));
    return new Reading(
        Naturals.successor(type.constant()), List.of(previous), List.of(Binder.ANONYMOUS));
  }

  private Reading recordPattern(Expression.RecordLiteral literal, Global type) {
    if (!RecordFields.isRecord(type.constant())) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          literal.span(),
          "a record pattern cannot match a value of " + context.show(type));
    }
    Constant constructor = type.constant().asData().constructors().get(0);
    Map<String, Expression> given = RecordFields.byField(literal.fields(), type.constant());
    List<Binder> binders = FunctionTypes.bindersOf(Types.ofConstructor(constructor, type));
    List<Expression> fields = new ArrayList<>();
    for (Binder binder : binders) {
      fields.add(given.getOrDefault(binder.name(), new Expression.Underscore(literal.span())));
    }
    return new Reading(constructor, fields, binders);
  }
}
