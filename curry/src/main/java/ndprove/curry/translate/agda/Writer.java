package ndprove.curry.translate.agda;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import ndprove.curry.translate.flat.Term.Local;
import ndprove.curry.translate.flat.Terms;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;
import ndprove.syntax.tree.Trees;

/** Turns the code of one block into syntax, and names its variables. */
final class Writer {
  private final Names names;
  private final Set<String> used = new HashSet<>();
  private final Map<Local, String> scope = new HashMap<>();
  private final Map<String, String> typeNames = new HashMap<>();
  private Map<Local, Shape> types = Map.of();

  Writer(Names names) {
    this.names = names;
  }

  Set<String> used() {
    return used;
  }

  private Expression name(Global global) {
    used.add(global.name());
    return Trees.name(global.name());
  }

  Declaration data(Block.Data data) {
    List<Declaration.Signature> constructors =
        Terms.map(data.constructors(), each -> Trees.signature(each.name(), shape(each.shape())));
    Expression.Name name = Trees.name(data.type().name());
    return new Declaration.Data(
        Span.NOWHERE, name, sets(data.parameters(), false), Trees.SET, constructors);
  }

  Declaration signature(Global global, Set<Shape> parameters, Expression type) {
    return Trees.signature(global.name(), Trees.pi(sets(List.copyOf(parameters), true), type));
  }

  private List<Binding> sets(List<Shape> parameters, boolean hidden) {
    List<String> bound = Terms.map(parameters, each -> typeName(((Shape.Parameter) each).name()));
    return bound.isEmpty() ? List.of() : List.of(Trees.variables(bound, hidden, Trees.SET));
  }

  Expression shape(Shape type) {
    Shape shape = type.resolved();
    if (shape instanceof Shape.Arrow arrow) {
      return Trees.arrow(shape(arrow.from()), shape(arrow.to()));
    } else if (shape instanceof Shape.Named named) {
      return Trees.call(name(named.type()), Terms.map(named.arguments(), this::shape));
    }
    return Trees.name(typeName(((Shape.Parameter) shape).name()));
  }

  private String typeName(String parameter) {
    return typeNames.computeIfAbsent(parameter, key -> names.local(key, List.of()));
  }

  Declaration equation(Equation equation) {
    scope.clear();
    equation.patterns().forEach(pattern -> declare(pattern, equation.body()));
    return Trees.clause(write(equation.function().of(equation.patterns())), write(equation.body()));
  }

  Expression statement(Code statement, Map<Local, Shape> variables) {
    types = variables;
    return write(statement);
  }

  private void declare(Code pattern, Code body) {
    if (pattern instanceof Code.Bound bound) {
      bind(bound.variable(), body.mentions(bound.variable()));
    } else if (pattern instanceof Code.Application constructor) {
      constructor.arguments().forEach(part -> declare(part, body));
    }
  }

  private String bind(Local variable, boolean isUsed) {
    String hint = variable.hint().equals(Local.ANONYMOUS) ? "x" : variable.hint();
    String name = isUsed ? names.local(hint, scope.values()) : "_";
    scope.put(variable, name);
    return name;
  }

  private Expression write(Code code) {
    if (code instanceof Code.Bound bound) {
      return Trees.name(Objects.requireNonNull(scope.get(bound.variable())));
    } else if (code instanceof Code.Numeral numeral) {
      used.add(Library.NAT.name());
      return Trees.number(numeral.value());
    } else if (code instanceof Code.Mention mention) {
      return call(mention, List.of());
    } else if (code instanceof Code.Application call) {
      return call.head() instanceof Code.Mention mention
          ? call(mention, call.arguments())
          : Trees.call(write(call.head()), Terms.map(call.arguments(), this::write));
    } else if (code instanceof Code.Abstraction function) {
      boolean isUsed = function.body().mentions(function.variable());
      return under(function.variable(), isUsed, function.body(), Writer::lambda);
    } else if (code instanceof Code.Binding binding) {
      Expression value = write(binding.value());
      return under(
          binding.variable(),
          true,
          binding.body(),
          (name, body) -> Trees.let(List.of(Trees.clause(Trees.name(name), value)), body));
    } else if (code instanceof Code.Exists some) {
      Expression type = typeOf(some.variable());
      Expression predicate = under(some.variable(), true, some.body(), Writer::lambda);
      return Trees.call(name(Library.SIGMA), type, predicate);
    } else if (code instanceof Code.ForAll every) {
      Expression type = typeOf(every.variable());
      return under(every.variable(), true, every.body(), (name, body) -> pi(name, type, body));
    }
    Code.Implies rule = (Code.Implies) code;
    return Trees.arrow(write(rule.premise()), write(rule.conclusion()));
  }

  private Expression typeOf(Local variable) {
    return shape(Objects.requireNonNull(types.get(variable)));
  }

  /** A binder, made from its variable's name and its body. */
  private Expression under(
      Local variable,
      boolean isUsed,
      Code body,
      BiFunction<String, Expression, Expression> binder) {
    Map<Local, String> outer = new HashMap<>(scope);
    Expression whole = binder.apply(bind(variable, isUsed), write(body));
    scope.clear();
    scope.putAll(outer);
    return whole;
  }

  private static Expression lambda(String name, Expression body) {
    List<Binding> first = List.of(Trees.variable(name, false));
    return body instanceof Expression.Lambda inner
        ? Trees.lambda(Terms.joined(first, inner.bindings()), inner.body())
        : Trees.lambda(first, body);
  }

  private static Expression pi(String name, Expression type, Expression body) {
    List<Binding> first = List.of(Trees.variables(List.of(name), false, type));
    return body instanceof Expression.Pi inner
        ? Trees.pi(Terms.joined(first, inner.telescope()), inner.codomain())
        : Trees.pi(first, body);
  }

  private Expression call(Code.Mention mention, List<Code> arguments) {
    Global global = mention.global;
    Expression head = name(global);
    long places = global.name().chars().filter(letter -> letter == '_').count();
    if (places > 0 && places == arguments.size() && mention.implicits.isEmpty()) {
      return operation(global, arguments);
    }
    // The prelude's types take a level first, so implicit arguments are given by name.
    for (Map.Entry<String, Shape> implicit : mention.implicits.entrySet()) {
      boolean imported = Imports.names().contains(global.name());
      String label = imported ? implicit.getKey() : typeName(implicit.getKey());
      head = Trees.apply(head, List.of(Trees.hidden(label, shape(implicit.getValue()))));
    }
    return Trees.call(head, Terms.map(arguments, this::write));
  }

  // A reader wants more parentheses than Agda does: under a prefix, and around a conditional.
  private Expression operation(Global operator, List<Code> operands) {
    List<Expression> written = new ArrayList<>();
    for (Code operand : operands) {
      Expression expression = write(operand);
      boolean isOperation =
          expression instanceof Expression.Application call
              && call.head() instanceof Expression.Name name
              && name.notation() != null;
      boolean isElse = operator == Library.IF && written.size() == operands.size() - 1;
      boolean misleads = operands.size() == 1 || (operand.isOf(Library.IF) && !isElse);
      written.add(isOperation && misleads ? Trees.parenthesised(expression) : expression);
    }
    Notation notation = Notation.of(operator.name(), operator.fixity());
    // A conditional that does not fit gets a line for each branch.
    if (notation != null && operator == Library.IF) {
      notation = notation.asStacked();
    }
    return Trees.call(Trees.name(operator.name(), notation), written);
  }
}
