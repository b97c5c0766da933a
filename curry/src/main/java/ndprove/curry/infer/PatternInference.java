package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.Diagnostic;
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
    } else if (term instanceof CurryTerm.Text text) {
      return check(inference.spelledOut(text, shape), shape);
    } else if (term instanceof CurryTerm.Alias alias) {
      return aliased(alias, shape);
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
        && scope.mayBeConstructor(name)
        && scope.module.findValue(name) instanceof ValueSymbol.Constructor constructor
        && !wrapsFunctionalPattern(term)) {
      return constructed(constructor, term, shape);
    } else if (term instanceof CurryTerm.Application
        || term instanceof Identifier
        || term instanceof CurryTerm.Outside) {
      return computed(term, shape);
    } else if (term instanceof CurryTerm.NoPattern || term instanceof CurryTerm.Labelled) {
      throw notAPattern(term);
    }
    throw new IllegalArgumentException(term.toString());
  }

  private Pattern aliased(CurryTerm.Alias alias, Shape shape) {
    if (!mayRepeat || !scope.names.containsKey(alias.name().text())) {
      return new Pattern.Named(bind(alias.name(), shape), check(alias.pattern(), shape));
    }
    ValueSymbol.Local again = new ValueSymbol.Local(alias.name().text(), shape);
    Pattern first = new Pattern.Named(again, check(alias.pattern(), shape));
    return new Pattern.Further(first, again, computed(alias.name(), shape));
  }

  /** Whether a value can fail to match, as {@code do} judges it. */
  boolean mayFail(CurryTerm written) {
    CurryTerm pattern = scope.grouped(written);
    if (pattern instanceof CurryTerm.Alias alias) {
      return mayFail(alias.pattern());
    } else if (pattern instanceof CurryTerm.Labelled labelled) {
      return mayFail(Records.positional(labelled, scope));
    } else if (pattern.head() instanceof Identifier name) {
      return !isVariable(name)
          && !(scope.module.findValue(name) instanceof ValueSymbol.Constructor constructor
              && constructor.owner().constructors().size() == 1
              && pattern.arguments().stream().noneMatch(this::mayFail));
    }
    return !(pattern instanceof CurryTerm.Wildcard || pattern instanceof CurryTerm.Deferred);
  }

  private static DiagnosticException notAPattern(CurryTerm term) {
    return new DiagnosticException(ErrorKind.PARSE, term.span(), "this is not a pattern");
  }

  /** A functional pattern, or a variable that is repeated. */
  private Pattern computed(CurryTerm term, Shape shape) {
    List<ValueSymbol.Local> variables = new ArrayList<>();
    List<CurryTerm.Alias> aliases = new ArrayList<>();
    TypedTerm computed = inference.check(withVariables(term, variables, aliases), shape, scope);
    if (!(computed instanceof TypedTerm.Outside)) {
      unifier.require(TypeClass.DATA, shape, term.span());
    }
    Pattern pattern = new Pattern.Computed(computed, variables, term.span());
    for (CurryTerm.Alias alias : aliases) {
      if (!(scope.names.get(alias.name().text()) instanceof ValueSymbol.Local named)) {
        throw notAPattern(alias);
      }
      pattern = new Pattern.Further(pattern, named, check(alias.pattern(), named.shape()));
    }
    return pattern;
  }

  /** Newtype constructors around a call are part of the functional pattern, which may be lazy. */
  private boolean wrapsFunctionalPattern(CurryTerm term) {
    if (!(term.head() instanceof Identifier name) || term.arguments().isEmpty()) {
      return false;
    }
    return !scope.mayBeConstructor(name)
        || (scope.find(name) instanceof ValueSymbol.Constructor constructor
            && constructor.owner().isNewtype
            && wrapsFunctionalPattern(scope.grouped(term.arguments().get(0))));
  }

  private boolean isVariable(Identifier name) {
    return name.qualifier().isEmpty() && !scope.mayBeConstructor(name);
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
    return constructor.owner().isNewtype && !fields.get(0).isRefutable()
        ? new Pattern.Deferred(pattern)
        : pattern;
  }

  /**
   * Binds the new variables of a functional pattern, names its wildcards, and gathers its
   * as-patterns.
   */
  private CurryTerm withVariables(
      CurryTerm term, List<ValueSymbol.Local> variables, List<CurryTerm.Alias> aliases) {
    if (term instanceof CurryTerm.Application application) {
      CurryTerm function = application.function();
      return new CurryTerm.Application(
          function instanceof Identifier ? function : withVariables(function, variables, aliases),
          withVariables(application.argument(), variables, aliases),
          term.span());
    } else if (term instanceof CurryTerm.Infix) {
      return withVariables(scope.grouped(term), variables, aliases);
    } else if (term instanceof CurryTerm.Wildcard) {
      String unique = "_" + " ".repeat(scope.names.size());
      return withVariables(Identifier.hidden(unique, term.span()), variables, aliases);
    } else if (term instanceof CurryTerm.Labelled labelled
        && labelled.base() instanceof Identifier) {
      return withVariables(Records.positional(labelled, scope), variables, aliases);
    } else if (term instanceof CurryTerm.Alias alias) {
      aliases.add(alias);
      return withVariables(alias.name(), variables, aliases);
    } else if (term instanceof CurryTerm.Deferred) {
      check(term, unifier.fresh());
      return new CurryTerm.Outside("`~` inside a functional pattern", term.span());
    } else if (term instanceof Identifier name) {
      if (isVariable(name) && !scope.names.containsKey(name.text())) {
        variables.add(bind(name, unifier.fresh(TypeClass.DATA)));
      }
      return term;
    } else if (term instanceof CurryTerm.Numeral
        || term instanceof CurryTerm.Text
        || term instanceof CurryTerm.Outside) {
      return term;
    } else if (term instanceof CurryTerm.NoPattern || term instanceof CurryTerm.Labelled) {
      throw notAPattern(term);
    }
    throw new IllegalArgumentException(term.toString());
  }

  private ValueSymbol.Local bind(Identifier name, Shape shape) {
    if (name.isCapitalised()) {
      scope.module.warn(
          Diagnostic.warning(
              ErrorKind.SCOPE,
              name.span(),
              "`" + name + "` is no constructor, so it is a variable"));
    }
    ValueSymbol.Local variable = new ValueSymbol.Local(name.text(), shape);
    scope.define(name, variable);
    return variable;
  }
}
