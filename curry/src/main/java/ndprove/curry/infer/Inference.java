package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Name;
import ndprove.curry.core.Unsupported;
import ndprove.curry.parse.Declaration;
import ndprove.curry.parse.Rule;
import ndprove.curry.parse.Term;
import ndprove.curry.parse.Term.Identifier;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;

/** Checks expressions and rules against types that may still have unknown parts. */
final class Inference {
  private final Unifier unifier;
  private final Modules modules;

  Inference(Unifier unifier, Modules modules) {
    this.unifier = unifier;
    this.modules = modules;
  }

  /** Adds the declarations to the scope, and returns its variables in an order that works. */
  List<Typed.Binding> block(List<Declaration> declarations, Scope scope) {
    return new Block(this, unifier, scope).check(declarations);
  }

  /**
   * Checks a function's rules, unless that has begun. A function without a signature is checked
   * when it is first used, so it is generalised before its users and with its recursive partners.
   */
  void define(Definition function) {
    if (function.started) {
      return;
    }
    function.started = true;
    unifier.enter();
    if (function.shape == null) {
      function.shape = function.rules.isEmpty() ? unifier.fresh() : arrows(function.rules.get(0));
    }
    if (function.unsupported == null) {
      Scope scope = function.scope.inner(function.name().text() + ".", function.mentions);
      for (Rule rule : function.rules) {
        function.clauses.add(clause(rule, function.shape(), scope));
      }
    }
    unifier.leave(function.shape());
  }

  private Shape arrows(Rule rule) {
    Shape shape = unifier.fresh();
    for (int count = rule.patterns().size(); count > 0; count--) {
      shape = Shape.arrow(unifier.fresh(), shape);
    }
    return shape;
  }

  /** {@code shape} is the type of a function from the rule's patterns to its result. */
  Typed.Clause clause(Rule rule, Shape shape, Scope outer) {
    Scope patternScope = outer.inner();
    PatternInference inference = new PatternInference(this, unifier, patternScope, true);
    List<Pattern> patterns = new ArrayList<>();
    Shape result = shape;
    for (Term pattern : rule.patterns()) {
      if (!mayBeFunction(result)) {
        throw new DiagnosticException(
            ErrorKind.TYPE,
            pattern.span(),
            "this parameter is one too many for the type " + new TypeNames().show(shape));
      }
      Shape parameter = unifier.fresh();
      Shape rest = unifier.fresh();
      unifier.unify(result, Shape.arrow(parameter, rest), pattern.span());
      patterns.add(inference.check(pattern, parameter));
      result = rest;
    }
    Scope scope = patternScope.inner();
    List<Typed.Binding> bindings = block(rule.locals(), scope);
    Shape bool = modules.type(Name.BOOL).generic();
    List<Typed.Guarded> results = new ArrayList<>();
    for (Rule.Guarded guarded : rule.results()) {
      Term condition = guarded.condition();
      results.add(
          new Typed.Guarded(
              condition == null ? null : check(condition, bool, scope),
              check(guarded.value(), result, scope)));
    }
    return new Typed.Clause(patterns, bindings, results);
  }

  private static boolean mayBeFunction(Shape shape) {
    return shape.resolved() instanceof Shape.Unknown unknown
        ? !unknown.isRigid()
        : shape.spine().size() > 1;
  }

  Typed check(Term term, Shape expected, Scope scope) {
    if (term instanceof Identifier name) {
      return use(name, expected, scope);
    } else if (term instanceof Term.Application) {
      return application(term, expected, scope);
    } else if (term instanceof Term.Infix) {
      return check(scope.grouped(term), expected, scope);
    } else if (term instanceof Term.Numeral numeral) {
      unifier.require(TypeClass.NUM, expected, term.span());
      return new Typed.Numeral(numeral.value(), expected, term.span());
    } else if (term instanceof Term.Abstraction abstraction) {
      return new Typed.Abstraction(clause(abstraction.rule(), expected, scope), expected);
    } else if (term instanceof Term.Local local) {
      Scope inner = scope.inner();
      List<Typed.Binding> bindings = block(local.declarations(), inner);
      return new Typed.Block(bindings, check(local.body(), expected, inner));
    } else if (term instanceof Term.Selection selection) {
      Shape subject = unifier.fresh();
      Typed scrutinee = check(selection.scrutinee(), subject, scope);
      List<Typed.Clause> clauses = new ArrayList<>();
      for (Rule rule : selection.rules()) {
        clauses.add(clause(rule, Shape.arrow(subject, expected), scope));
      }
      return new Typed.Selection(scrutinee, clauses, selection.firstMatch(), expected);
    } else if (term instanceof Term.Annotated annotated) {
      TypeReader reader = new TypeReader(scope.module, name -> unifier.fresh());
      Shape stated = reader.read(annotated.type());
      if (reader.unsupported != null) {
        return new Typed.Outside(reader.unsupported, expected);
      }
      unifier.unify(expected, stated, term.span());
      return check(annotated.term(), stated, scope);
    } else if (term instanceof Term.Labelled labelled) {
      return check(Records.positional(labelled, scope), expected, scope);
    } else if (term instanceof Term.Wildcard) {
      return use(Identifier.prelude("unknown", term.span()), expected, scope);
    } else if (term instanceof Term.Outside outside) {
      return new Typed.Outside(new Unsupported(outside.feature(), term.span()), expected);
    }
    throw new DiagnosticException(
        ErrorKind.PARSE, term.span(), "`@` and `~` can stand only in a pattern");
  }

  private Typed use(Identifier name, Shape expected, Scope scope) {
    Symbol symbol = scope.find(name);
    if (symbol == null) {
      return new Typed.Outside(scope.module.foreign(name), expected);
    }
    if (symbol instanceof Definition function && function.signature == null) {
      define(function);
    }
    Map<Shape.Unknown, Shape> instance =
        symbol instanceof Symbol.Local ? Map.of() : unifier.instantiate(symbol);
    unifier.unify(expected, symbol.shape().substitute(instance), name.span());
    return new Typed.Use(symbol, instance, expected, name.span());
  }

  private Typed application(Term term, Shape expected, Scope scope) {
    Shape whole = unifier.fresh();
    Typed applied = check(term.head(), whole, scope);
    Shape rest = whole;
    for (Term argument : term.arguments()) {
      if (!mayBeFunction(rest)) {
        throw new DiagnosticException(
            ErrorKind.TYPE,
            argument.span(),
            "this argument is one too many for something of type " + new TypeNames().show(whole));
      }
      Shape parameter = unifier.fresh();
      Shape result = unifier.fresh();
      unifier.unify(Shape.arrow(parameter, result), rest, term.head().span());
      applied = new Typed.Application(applied, check(argument, parameter, scope));
      rest = result;
    }
    unifier.unify(expected, rest, term.span());
    return applied;
  }
}
