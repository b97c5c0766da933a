package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.curry.parse.CurryTerm;
import ndprove.curry.parse.CurryTerm.Identifier;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;

/** Checks the patterns of one rule, and puts their variables in scope. */
final class PatternInference {
  private final TypeInference inference;
  private final Unifier unifier;
  private final CurryScope scope;

  /** Whether a variable may occur twice, which asks for equal arguments. */
  private final boolean mayRepeat;

  PatternInference(TypeInference inference, Unifier unifier, CurryScope scope, boolean mayRepeat) {
    this.inference = inference;
    this.unifier = unifier;
    this.scope = scope;
    this.mayRepeat = mayRepeat;
  }

  Pattern check(CurryTerm term, Shape shape) {
    if (term instanceof CurryTerm.Wildcard) {
      return new Pattern.Anything();
    } else if (term instanceof CurryTerm.Infix) {
      return check(scope.grouped(term), shape);
    } else if (term instanceof CurryTerm.Numeral numeral) {
      unifier.require(TypeClass.NUM, shape, term.span());
      return new Pattern.Numeral(numeral.value(), term.span());
    } else if (term instanceof CurryTerm.Alias alias) {
      return new Pattern.Named(bind(alias.name(), shape), check(alias.pattern(), shape));
    } else if (term instanceof CurryTerm.Deferred deferred) {
      return new Pattern.Deferred(check(deferred.pattern(), shape));
    } else if (term instanceof CurryTerm.Labelled labelled
        && labelled.base() instanceof Identifier) {
      return check(Records.positional(labelled, scope), shape);
    } else if (term instanceof Identifier name
        && isVariable(name)
        && !(mayRepeat && scope.names.containsKey(name.text()))) {
      return new Pattern.Named(bind(name, shape), new Pattern.Anything());
    } else if (term.head() instanceof Identifier name
        && name.isConstructor()
        && scope.find(name) instanceof ValueSymbol.Constructor constructor
        && !wrapsFunctionalPattern(term)) {
      return constructed(constructor, term, shape);
    } else if (term instanceof CurryTerm.Application
        || term instanceof Identifier
        || term instanceof CurryTerm.Outside) {
      return computed(term, shape);
    } else if (term instanceof CurryTerm.Abstraction
        || term instanceof CurryTerm.Local
        || term instanceof CurryTerm.Selection
        || term instanceof CurryTerm.Annotated
        || term instanceof CurryTerm.Labelled) {
      throw notAPattern(term);
    }
    throw new IllegalArgumentException(term.toString());
  }

  private static DiagnosticException notAPattern(CurryTerm term) {
    return new DiagnosticException(ErrorKind.PARSE, term.span(), "this is not a pattern");
  }

  /** A functional pattern, or a variable that is repeated. */
  private Pattern computed(CurryTerm term, Shape shape) {
    List<ValueSymbol.Local> variables = new ArrayList<>();
    TypedTerm computed = inference.check(withVariables(term, variables), shape, scope);
    if (!(computed instanceof TypedTerm.Outside)) {
      unifier.require(TypeClass.DATA, shape, term.span());
    }
    return new Pattern.Computed(computed, variables, term.span());
  }

  /** Newtype constructors around a call are part of the functional pattern, which may be lazy. */
  private boolean wrapsFunctionalPattern(CurryTerm term) {
    if (!(term.head() instanceof Identifier name) || term.arguments().isEmpty()) {
      return false;
    }
    return !name.isConstructor()
        || (scope.find(name) instanceof ValueSymbol.Constructor constructor
            && constructor.owner().isNewtype
            && wrapsFunctionalPattern(scope.grouped(term.arguments().get(0))));
  }

  private static boolean isVariable(Identifier name) {
    return !name.isConstructor() && name.qualifier().isEmpty();
  }

  private Pattern constructed(ValueSymbol.Constructor constructor, CurryTerm term, Shape shape) {
    List<CurryTerm> arguments = term.arguments();
    int arity = constructor.fields().size();
    if (arguments.size() != arity) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          term.span(),
          "the constructor %s takes %d argument%s, but the pattern has %d"
              .formatted(constructor.name(), arity, arity == 1 ? "" : "s", arguments.size()));
    }
    Map<Shape.Unknown, Shape> instance = unifier.instantiate(constructor);
    unifier.unify(shape, constructor.owner().generic().substitute(instance), term.span());
    List<Pattern> fields = new ArrayList<>();
    for (int index = 0; index < arity; index++) {
      fields.add(check(arguments.get(index), constructor.fields().get(index).substitute(instance)));
    }
    Pattern pattern = new Pattern.Constructed(constructor.name(), fields);
    // The constructor of a newtype evaluates only what the pattern inside it evaluates.
    return constructor.owner().isNewtype && isIrrefutable(fields.get(0))
        ? new Pattern.Deferred(pattern)
        : pattern;
  }

  private static boolean isIrrefutable(Pattern pattern) {
    return pattern instanceof Pattern.Named named
        ? isIrrefutable(named.inner())
        : pattern instanceof Pattern.Anything || pattern instanceof Pattern.Deferred;
  }

  /** Binds the new variables of a functional pattern, and names its wildcards. */
  private CurryTerm withVariables(CurryTerm term, List<ValueSymbol.Local> variables) {
    if (term instanceof CurryTerm.Application application) {
      CurryTerm function = application.function();
      return new CurryTerm.Application(
          function instanceof Identifier ? function : withVariables(function, variables),
          withVariables(application.argument(), variables),
          term.span());
    } else if (term instanceof CurryTerm.Infix) {
      return withVariables(scope.grouped(term), variables);
    } else if (term instanceof CurryTerm.Wildcard) {
      String unique = "_" + " ".repeat(scope.names.size());
      return withVariables(Identifier.hidden(unique, term.span()), variables);
    } else if (term instanceof CurryTerm.Labelled labelled
        && labelled.base() instanceof Identifier) {
      return withVariables(Records.positional(labelled, scope), variables);
    } else if (term instanceof CurryTerm.Alias || term instanceof CurryTerm.Deferred) {
      check(term, unifier.fresh());
      return new CurryTerm.Outside("`@` or `~` inside a functional pattern", term.span());
    } else if (term instanceof Identifier name) {
      if (isVariable(name) && !scope.names.containsKey(name.text())) {
        variables.add(bind(name, unifier.fresh(TypeClass.DATA)));
      }
      return term;
    } else if (term instanceof CurryTerm.Numeral || term instanceof CurryTerm.Outside) {
      return term;
    } else if (term instanceof CurryTerm.Abstraction
        || term instanceof CurryTerm.Local
        || term instanceof CurryTerm.Selection
        || term instanceof CurryTerm.Annotated
        || term instanceof CurryTerm.Labelled) {
      throw notAPattern(term);
    }
    throw new IllegalArgumentException(term.toString());
  }

  private ValueSymbol.Local bind(Identifier name, Shape shape) {
    ValueSymbol.Local variable = new ValueSymbol.Local(name.text(), shape);
    scope.define(name, variable);
    return variable;
  }
}
