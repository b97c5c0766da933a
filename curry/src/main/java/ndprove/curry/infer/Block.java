package ndprove.curry.infer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.Name;
import ndprove.curry.parse.LeftSides;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryRule;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Checks declarations that are all in scope in each other: a module, a let or a where. */
final class Block {

  /** A local variable or pattern whose value is still to be checked. */
  private record Pending(Pattern pattern, CurryRule rule, Shape shape, Set<ValueSymbol> mentions) {}

  private final TypeInference inference;
  private final Unifier unifier;
  private final CurryScope scope;
  private final LeftSides leftSides;
  private final List<FunctionDefinition> functions = new ArrayList<>();
  private final List<Pending> pending = new ArrayList<>();
  private final List<TypedTerm.Binding> bindings = new ArrayList<>();

  Block(TypeInference inference, Unifier unifier, CurryScope scope) {
    this.inference = inference;
    this.unifier = unifier;
    this.scope = scope;
    this.leftSides =
        new LeftSides(scope.isTopLevel() ? scope.module::isConstructor : scope::mayBeConstructor);
  }

  List<TypedTerm.Binding> check(List<CurryDeclaration> declarations) {
    for (CurryDeclaration declaration : declarations) {
      attempt(() -> declare(leftSides.resolve(declaration)));
    }
    for (CurryDeclaration declaration : declarations) {
      if (declaration instanceof CurryDeclaration.Unreadable unreadable) {
        unreadable.values().forEach(name -> withdraw(name, unreadable.problem()));
      }
    }
    for (CurryDeclaration declaration : declarations) {
      attempt(() -> describe(declaration));
    }
    List.copyOf(functions).forEach(each -> DefaultRules.add(each, this::function));
    List<TypedTerm.Clause> values = new ArrayList<>();
    for (Pending variable : pending) {
      CurryScope inner = scope.inner(scope.path, variable.mentions());
      values.add(inference.clause(variable.rule(), variable.shape(), inner));
    }
    functions.forEach(inference::define);

    order(values);
    return bindings;
  }

  /** An error in a local declaration is one of the top-level function around it. */
  private void attempt(Runnable step) {
    if (scope.isTopLevel()) {
      scope.module.attempt(step);
    } else {
      step.run();
    }
  }

  private void withdraw(Identifier name, Diagnostic problem) {
    ValueSymbol symbol =
        scope.names.containsKey(name.text()) ? scope.names.get(name.text()) : function(name);
    if (symbol instanceof FunctionDefinition function) {
      function.unsupported = scope.module.report(problem);
    }
  }

  private void describe(CurryDeclaration declaration) {
    if (declaration instanceof CurryDeclaration.Signature signature) {
      signature.names().forEach(name -> sign(name, signature));
    } else if (declaration instanceof CurryDeclaration.Fixities fixities) {
      setFixities(fixities);
    }
  }

  private void declare(CurryDeclaration declaration) {
    if (declaration instanceof CurryDeclaration.ClassDefinition definition) {
      declareMethods(definition);
    } else if (declaration instanceof CurryDeclaration.Equation equation) {
      Identifier name = equation.name();
      boolean isFunction = scope.isTopLevel() || !equation.rule().patterns().isEmpty();
      if (isFunction
          && scope.names.get(name.text()) instanceof FunctionDefinition function
          && function.owner == null) {
        function.add(equation.rule());
      } else if (isFunction) {
        function(name).rules.add(equation.rule());
      } else if (soleValue(equation.rule()) instanceof CurryTerm.Abstraction lambda) {
        // As a function it may be recursive and polymorphic.
        function(name).rules.add(lambda.rule());
      } else {
        variables(name, equation.rule());
      }
    } else if (declaration instanceof CurryDeclaration.Destructuring destructuring) {
      requireLocal(destructuring.pattern().span(), "a pattern can be defined");
      variables(destructuring.pattern(), destructuring.rule());
    } else if (declaration instanceof CurryDeclaration.FreeVariables free) {
      for (Identifier name : free.names()) {
        requireLocal(name.span(), "a free variable can be declared");
        Shape shape = unifier.fresh(TypeClass.DATA);
        bindings.add(new TypedTerm.Binding(pattern(name, shape), null, shape, false));
      }
    } else if (declaration instanceof CurryDeclaration.External external) {
      external.names().forEach(name -> function(name).markExternal(name));
    }
  }

  private void declareMethods(CurryDeclaration.ClassDefinition definition) {
    TypeSymbol symbol = requireNonNull(scope.module.types.own.get(definition.name().text()));
    TypeClass typeClass = symbol.asClass == null ? null : symbol.asClass.get();
    for (CurryDeclaration member : definition.members()) {
      if (member instanceof CurryDeclaration.Signature signature) {
        for (Identifier name : signature.names()) {
          FunctionDefinition method = function(name);
          TypeReader reader = sign(method, signature, TypeClass.SHOW);
          method.unsupported = symbol.unsupported == null ? method.unsupported : symbol.unsupported;
          method.owner = typeClass;
          for (Identifier parameter : definition.parameters()) {
            Shape.Unknown subject =
                reader.variables.computeIfAbsent(
                    parameter.text(), unused -> unifier.rigid(parameter));
            subject.assume(
                typeClass != null && definition.parameters().size() == 1
                    ? typeClass
                    : TypeClass.GROUND);
            method.subjects.add(subject);
          }
          symbol.methods.put(name.text(), method);
        }
      }
    }
    for (CurryDeclaration member : definition.members()) {
      if (leftSides.resolve(member) instanceof CurryDeclaration.Equation equation) {
        symbol.method(equation.name()).add(equation.rule());
      } else if (member instanceof CurryDeclaration.Fixities fixities) {
        setFixities(fixities);
      }
    }
  }

  private static @Nullable CurryTerm soleValue(CurryRule rule) {
    CurryRule.Guarded first = rule.results().get(0);
    return first.condition() == null && rule.locals().isEmpty() ? first.value() : null;
  }

  private void requireLocal(Span span, String what) {
    if (scope.isTopLevel()) {
      throw new DiagnosticException(ErrorKind.PARSE, span, what + " only in a `let` or `where`");
    }
  }

  private FunctionDefinition function(Identifier name) {
    FunctionDefinition function =
        new FunctionDefinition(
            Name.of(scope.module.name(), scope.path + name.text()), name.span(), scope);
    scope.define(name, function);
    functions.add(function);
    scope.module.functions.add(function);
    return function;
  }

  private void variables(CurryTerm pattern, CurryRule rule) {
    Shape shape = unifier.fresh();
    pending.add(new Pending(pattern(pattern, shape), rule, shape, new LinkedHashSet<>()));
  }

  private Pattern pattern(CurryTerm pattern, Shape shape) {
    return new PatternInference(inference, unifier, scope, false).check(pattern, shape);
  }

  private void sign(Identifier name, CurryDeclaration.Signature signature) {
    ValueSymbol symbol = scope.names.get(name.text());
    if (symbol instanceof FunctionDefinition function && function.signature == null) {
      // Most signatures have Show only because a property prints its values.
      sign(
          function,
          signature,
          Modules.isBuiltIn(name.span()) ? TypeClass.SHOW : TypeClass.TESTABLE);
    } else if (symbol instanceof ValueSymbol.Local variable) {
      TypeReader reader = new TypeReader(scope.module, unused -> unifier.fresh());
      Shape stated = reader.read(signature.type());
      if (reader.unsupported == null) {
        unifier.unify(stated, variable.shape(), name.span());
      }
    } else {
      boolean hasNoRules = symbol == null || symbol instanceof ValueSymbol.Constructor;
      String problem = hasNoRules ? "has a signature but no rules" : "has two signatures";
      throw new DiagnosticException(ErrorKind.SCOPE, name.span(), "`" + name + "` " + problem);
    }
  }

  private TypeReader sign(
      FunctionDefinition function, CurryDeclaration.Signature signature, TypeClass show) {
    TypeReader reader = new TypeReader(scope.module, unifier::rigid);
    function.signature = signature.type();
    function.shape = reader.read(signature.type());
    function.declared.addAll(function.shape().unknowns());
    reader.constrain(signature.context(), show);
    function.unsupported = reader.unsupported == null ? function.unsupported : reader.unsupported;
    return reader;
  }

  private void setFixities(CurryDeclaration.Fixities fixities) {
    for (Identifier name : fixities.names()) {
      ValueSymbol symbol = scope.names.get(name.text());
      if (symbol == null) {
        throw new DiagnosticException(
            ErrorKind.SCOPE,
            name.span(),
            "`" + name + "` has a fixity but no definition beside it");
      }
      scope.module.setFixity(symbol, fixities.fixity());
    }
  }

  /** Binds each variable after those that its value needs. */
  private void order(List<TypedTerm.Clause> values) {
    while (!pending.isEmpty()) {
      Set<ValueSymbol.Local> unbound = new HashSet<>();
      pending.forEach(variable -> unbound.addAll(variable.pattern().variables()));
      int ready = 0;
      while (ready < pending.size()
          && !Collections.disjoint(
              unbound, FunctionDefinition.variablesBehind(pending.get(ready).mentions()))) {
        ready++;
      }
      boolean cyclic = ready == pending.size();
      Pending next = pending.remove(cyclic ? 0 : ready);
      TypedTerm.Clause value = values.remove(cyclic ? 0 : ready);
      bindings.add(new TypedTerm.Binding(next.pattern(), value, next.shape(), cyclic));
    }
  }
}
