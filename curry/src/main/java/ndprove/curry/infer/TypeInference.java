package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Unsupported;
import ndprove.curry.parse.Sugar;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryRule;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;

/** Checks expressions and rules against types that may still have unknown parts. */
final class TypeInference {
  private final Unifier unifier;
  private final Modules modules;

  TypeInference(Unifier unifier, Modules modules) {
    this.unifier = unifier;
    this.modules = modules;
  }

  /** Adds the declarations to the scope, and returns its variables in an order that works. */
  List<TypedTerm.Binding> block(List<CurryDeclaration> declarations, CurryScope scope) {
    return new Block(this, unifier, scope).check(declarations);
  }

  /**
   * Checks a function's rules, unless that has begun. A function without a signature is checked
   * when it is first used, so it is generalised before its users and with its recursive partners.
   */
  void define(FunctionDefinition function) {
    if (function.started) {
      return;
    }
    function.started = true;
    int outer = unifier.enter();
    boolean isDeclared = function.shape != null;
    if (!isDeclared) {
      function.shape = function.rules.isEmpty() ? unifier.fresh() : arrows(function.rules.get(0));
    }
    try {
      if (function.unsupported == null) {
        CurryScope scope = function.scope.inner(function.name().text() + ".", function.mentions);
        for (CurryRule rule : function.rules) {
          function.clauses.add(clause(rule, function.shape(), scope));
        }
      }
    } catch (DiagnosticException problem) {
      if (!function.scope.isTopLevel()) {
        throw problem;
      }
      function.unsupported = function.scope.module.report(problem.diagnostic());
      function.clauses.clear();
      function.shape = isDeclared ? function.shape : new Shape.Unknown("", Shape.Unknown.GENERIC);
    }
    unifier.leave(outer, function.shape());
  }

  private Shape arrows(CurryRule rule) {
    Shape shape = unifier.fresh();
    for (int count = rule.patterns().size(); count > 0; count--) {
      shape = Shape.arrow(unifier.fresh(), shape);
    }
    return shape;
  }

  /** {@code shape} is the type of a function from the rule's patterns to its result. */
  TypedTerm.Clause clause(CurryRule rule, Shape shape, CurryScope outer) {
    CurryScope patternScope = outer.inner();
    PatternInference inference = new PatternInference(this, unifier, patternScope, true);
    List<Pattern> patterns = new ArrayList<>();
    Shape result = shape;
    for (CurryTerm pattern : rule.patterns()) {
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
    CurryScope scope = patternScope.inner();
    List<TypedTerm.Binding> bindings = block(rule.locals(), scope);
    Shape bool = modules.type(Name.BOOL).generic();
    List<TypedTerm.Guarded> results = new ArrayList<>();
    for (CurryRule.Guarded guarded : rule.results()) {
      CurryTerm condition = guarded.condition();
      results.add(
          new TypedTerm.Guarded(
              condition == null ? null : check(condition, bool, scope),
              check(guarded.value(), result, scope)));
    }
    return new TypedTerm.Clause(patterns, bindings, results);
  }

  private static boolean mayBeFunction(Shape shape) {
    return shape.resolved().withArguments(List.of()) instanceof Shape.Unknown unknown
        ? !unknown.isRigid()
        : shape.spine().size() > 1;
  }

  TypedTerm check(CurryTerm term, Shape expected, CurryScope scope) {
    if (term instanceof Identifier name) {
      return use(name, expected, scope);
    } else if (term instanceof CurryTerm.Application) {
      return application(term, expected, scope);
    } else if (term instanceof CurryTerm.Infix) {
      return check(scope.grouped(term), expected, scope);
    } else if (term instanceof CurryTerm.Numeral numeral) {
      unifier.require(TypeClass.NUM, expected, term.span());
      return new TypedTerm.Numeral(numeral.value(), expected, term.span());
    } else if (term instanceof CurryTerm.Text text) {
      return check(spelledOut(text, expected), expected, scope);
    } else if (term instanceof CurryTerm.Bind bind) {
      boolean mayFail = new PatternInference(this, unifier, scope, false).mayFail(bind.pattern());
      return check(Sugar.bind(bind, mayFail), expected, scope);
    } else if (term instanceof CurryTerm.Abstraction abstraction) {
      return new TypedTerm.Abstraction(clause(abstraction.rule(), expected, scope), expected);
    } else if (term instanceof CurryTerm.Local local) {
      CurryScope inner = scope.inner();
      List<TypedTerm.Binding> bindings = block(local.declarations(), inner);
      return new TypedTerm.Block(bindings, check(local.body(), expected, inner));
    } else if (term instanceof CurryTerm.Selection selection) {
      Shape subject = unifier.fresh();
      TypedTerm scrutinee = check(selection.scrutinee(), subject, scope);
      List<TypedTerm.Clause> clauses = new ArrayList<>();
      for (CurryRule rule : selection.rules()) {
        clauses.add(clause(rule, Shape.arrow(subject, expected), scope));
      }
      return new TypedTerm.Selection(scrutinee, clauses, selection.firstMatch(), expected);
    } else if (term instanceof CurryTerm.Annotated annotated) {
      TypeReader reader = new TypeReader(scope.module, name -> unifier.fresh());
      Shape stated = reader.read(annotated.type());
      if (reader.unsupported != null) {
        return new TypedTerm.Outside(reader.unsupported, expected);
      }
      unifier.unify(expected, stated, term.span());
      return check(annotated.term(), stated, scope);
    } else if (term instanceof CurryTerm.Labelled labelled) {
      return check(Records.positional(labelled, scope), expected, scope);
    } else if (term instanceof CurryTerm.Wildcard) {
      return use(Identifier.prelude("unknown", term.span()), expected, scope);
    } else if (term instanceof CurryTerm.Outside outside) {
      return new TypedTerm.Outside(new Unsupported(outside.feature(), term.span()), expected);
    } else if (term instanceof CurryTerm.Alias || term instanceof CurryTerm.Deferred) {
      throw new DiagnosticException(
          ErrorKind.PARSE, term.span(), "`@` and `~` can stand only in a pattern");
    }
    throw new IllegalArgumentException(term.toString());
  }

  /** Checks the literal's type first, which an empty list would not show. */
  CurryTerm spelledOut(CurryTerm.Text text, Shape expected) {
    Shape character = modules.type(Name.CHAR).generic();
    Shape string = new Shape.Known(modules.type(Name.LIST), List.of(character));
    unifier.unify(expected, text.isCharacter() ? character : string, text.span());
    return Sugar.spelledOut(text);
  }

  private TypedTerm use(Identifier name, Shape expected, CurryScope scope) {
    ValueSymbol symbol = scope.find(name);
    if (symbol == null) {
      return new TypedTerm.Outside(scope.module.foreign(name), expected);
    }
    if (symbol instanceof FunctionDefinition function && function.signature == null) {
      define(function);
    }
    Map<Shape.Unknown, Shape> instance = unifier.instantiate(symbol);
    unifier.unify(expected, symbol.shape().substitute(instance), name.span());
    if (symbol instanceof FunctionDefinition method
        && method.owner != null
        && method.subjects.size() > 1) {
      List<Shape> subjects = Lists.map(method.subjects, each -> each.substitute(instance));
      modules.jointConstraints.add(new JointConstraint(method.owner, subjects));
    }
    return new TypedTerm.Use(symbol, instance, expected, name.span());
  }

  private TypedTerm application(CurryTerm term, Shape expected, CurryScope scope) {
    Shape whole = unifier.fresh();
    TypedTerm applied = check(term.head(), whole, scope);
    Shape rest = whole;
    for (CurryTerm argument : term.arguments()) {
      if (!mayBeFunction(rest)) {
        throw new DiagnosticException(
            ErrorKind.TYPE,
            argument.span(),
            "this argument is one too many for something of type " + new TypeNames().show(whole));
      }
      Shape parameter = unifier.fresh();
      Shape result = unifier.fresh();
      unifier.unify(Shape.arrow(parameter, result), rest, term.head().span());
      applied = new TypedTerm.Application(applied, check(argument, parameter, scope));
      rest = result;
    }
    unifier.unify(expected, rest, term.span());
    return applied;
  }
}
