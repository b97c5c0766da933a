package ndprove.curry.translate.agda;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.kernel.Visibility;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;
import ndprove.syntax.tree.Trees;

/** Turns the code of one block into syntax, and names its variables. */
public final class Writer {
  /** A data type with the names of its constructors. */
  public record Data(DataType type, List<AgdaName> constructors) {}

  /** A function, whose type's variables are its implicit arguments. */
  public record Definition(AgdaName name, Type signature, List<Equation> equations) {}

  /** A clause of a function. */
  public record Equation(List<Code> patterns, Code body) {}

  private final Names names;
  private final Function<Name, AgdaName> types;
  private final Set<String> defined = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final Map<Variable, String> scope = new HashMap<>();
  private List<Type> typeScope = List.of();

  /** {@code types} names the data types. */
  public Writer(Names names, Function<Name, AgdaName> types) {
    this.names = names;
    this.types = types;
  }

  public Paragraph dataTypes(List<Data> group) {
    List<Declaration> all = Lists.map(group, this::data);
    return block(group.size() == 1 ? all : List.of(new Declaration.Mutual(Span.NOWHERE, all)));
  }

  public Paragraph functions(List<Definition> group) {
    List<Declaration> declarations = new ArrayList<>();
    for (Definition function : group) {
      List<Binding> implicits = bindTypes(function.signature().variables(), true);
      declarations.add(signature(function.name(), Trees.pi(implicits, type(function.signature()))));
    }
    typeScope = List.of();
    for (Definition function : group) {
      function.equations().forEach(each -> declarations.add(clause(function.name(), each)));
    }
    return block(declarations);
  }

  /** A statement whose proof is a hole. */
  public Paragraph statement(AgdaName name, List<Variable> parameters, Code statement) {
    Declaration proof = Trees.clause(Trees.name(name.name()), Trees.HOLE);
    return block(List.of(claim(name, parameters, statement), proof));
  }

  /** A statement with its proof. */
  public Paragraph theorem(
      AgdaName name, List<Variable> parameters, Code statement, List<Equation> proof) {
    Declaration claim = claim(name, parameters, statement);
    typeScope = List.of();
    return block(Lists.joined(List.of(claim), Lists.map(proof, each -> clause(name, each))));
  }

  private Declaration claim(AgdaName name, List<Variable> parameters, Code statement) {
    List<Binding> implicits =
        bindTypes(FlatTerms.functionType(parameters, Type.BOOL).variables(), true);
    return signature(name, Trees.pi(implicits, write(Code.forAll(parameters, statement))));
  }

  /** An inductive relation, whose implicit parameters are the variables of the indices' types. */
  public Paragraph relation(AgdaName name, List<Type> indices, Map<AgdaName, Code> rules) {
    List<Binding> parameters = bindTypes(Type.arrows(indices, Type.BOOL).variables(), true);
    Expression sort = Trees.SET;
    for (int index = indices.size() - 1; index >= 0; index--) {
      sort = Trees.arrow(type(indices.get(index)), sort);
    }
    List<Declaration.Signature> constructors = new ArrayList<>();
    rules.forEach((rule, statement) -> constructors.add(signature(rule, write(statement))));
    defined.add(name.name());
    return block(
        List.of(
            new Declaration.Data(
                Span.NOWHERE, Trees.name(name.name()), parameters, sort, constructors)));
  }

  private Paragraph block(List<Declaration> declarations) {
    return new Paragraph(SourcePrinter.print(declarations, SourcePrinter.WIDTH), defined, used);
  }

  private Expression name(AgdaName global) {
    used.add(global.name());
    return Trees.name(global.name());
  }

  private Declaration.Signature signature(AgdaName global, Expression type) {
    defined.add(global.name());
    return Trees.signature(global.name(), type);
  }

  private Declaration data(Data data) {
    List<Binding> parameters = bindTypes(data.type().parameters(), false);
    List<Declaration.Signature> constructors =
        Lists.map(
            data.type().tags(),
            tag -> signature(data.constructors().get(tag.index()), type(tag.signature())));
    String name = types.apply(data.type().name()).name();
    defined.add(name);
    return new Declaration.Data(
        Span.NOWHERE, Trees.name(name), parameters, Trees.SET, constructors);
  }

  private List<Binding> bindTypes(Collection<? extends Type> parameters, boolean hidden) {
    typeScope = List.copyOf(parameters);
    List<String> bound = Lists.map(typeScope, each -> typeName(typeScope.indexOf(each)));
    return bound.isEmpty()
        ? List.of()
        : List.of(Trees.variables(bound, Visibility.of(hidden), Trees.SET));
  }

  /** Type parameters are called A, B and so on, here as in the prelude. */
  private static String letter(int place) {
    return place <= 'Z' - 'A' ? String.valueOf((char) ('A' + place)) : "T" + place;
  }

  private String typeName(int place) {
    return names.local(letter(place), List.of());
  }

  private Expression type(Type type) {
    if (type instanceof Type.Arrow arrow) {
      return Trees.arrow(type(arrow.from()), type(arrow.to()));
    } else if (type instanceof Type.Data data) {
      return Trees.call(name(types.apply(data.name())), Lists.map(data.parts(), this::type));
    }
    // A clause does not name its type parameters, and Agda can infer them.
    int place = typeScope.indexOf((Type.Variable) type);
    return place < 0 ? Trees.UNDERSCORE : Trees.name(typeName(place));
  }

  private Declaration clause(AgdaName function, Equation equation) {
    scope.clear();
    equation.patterns().forEach(pattern -> declare(pattern, equation.body()));
    return Trees.clause(write(function.of(equation.patterns())), write(equation.body()));
  }

  private void declare(Code pattern, Code body) {
    if (pattern instanceof Code.Bound bound) {
      bind(bound.variable(), body.mentions(bound.variable()));
    } else if (pattern instanceof Code.Application constructor) {
      constructor.arguments().forEach(part -> declare(part, body));
    }
  }

  private String bind(Variable variable, boolean isUsed) {
    String hint = variable.isAnonymous() ? "x" : variable.name();
    String name = isUsed ? names.local(hint, scope.values()) : "_";
    scope.put(variable, name);
    return name;
  }

  private Expression write(Code code) {
    if (code instanceof Code.Bound bound) {
      return Trees.name(Objects.requireNonNull(scope.get(bound.variable())));
    } else if (code instanceof Code.Numeral numeral) {
      used.add(types.apply(Name.NAT).name());
      return Trees.number(numeral.value());
    } else if (code instanceof Code.Mention mention) {
      return call(mention, List.of());
    } else if (code instanceof Code.Application call) {
      return call.head() instanceof Code.Mention mention
          ? call(mention, call.arguments())
          : Trees.call(write(call.head()), Lists.map(call.arguments(), this::write));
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
      Expression type = type(some.variable().type());
      Expression predicate = under(some.variable(), true, some.body(), Writer::lambda);
      return Trees.call(name(PreludeNames.SIGMA), type, predicate);
    } else if (code instanceof Code.ForAll every) {
      Expression type = type(every.variable().type());
      return under(every.variable(), true, every.body(), (name, body) -> pi(name, type, body));
    }
    Code.Implies rule = (Code.Implies) code;
    return Trees.arrow(write(rule.premise()), write(rule.conclusion()));
  }

  /** A binder, made from its variable's name and its body. */
  private Expression under(
      Variable variable,
      boolean isUsed,
      Code body,
      BiFunction<String, Expression, Expression> binder) {
    Map<Variable, String> outer = new HashMap<>(scope);
    Expression whole = binder.apply(bind(variable, isUsed), write(body));
    scope.clear();
    scope.putAll(outer);
    return whole;
  }

  private static Expression lambda(String name, Expression body) {
    List<Binding> first = List.of(Trees.variable(name, false));
    return body instanceof Expression.Lambda inner
        ? Trees.lambda(Lists.joined(first, inner.bindings()), inner.body())
        : Trees.lambda(first, body);
  }

  private static Expression pi(String name, Expression type, Expression body) {
    List<Binding> first = List.of(Trees.variables(List.of(name), Visibility.EXPLICIT, type));
    return body instanceof Expression.Pi inner
        ? Trees.pi(Lists.joined(first, inner.telescope()), inner.codomain())
        : Trees.pi(first, body);
  }

  private Expression call(Code.Mention mention, List<Code> arguments) {
    AgdaName global = mention.global();
    Expression head = name(global);
    long places = global.name().chars().filter(letter -> letter == '_').count();
    if (places > 0 && places == arguments.size() && mention.implicits().isEmpty()) {
      return operation(global, arguments);
    }
    // The prelude's types take a level first, so implicit arguments are given by name.
    for (Map.Entry<Integer, Type> implicit : mention.implicits().entrySet()) {
      boolean imported = Imports.names().contains(global.name());
      String label = imported ? letter(implicit.getKey()) : typeName(implicit.getKey());
      head = Trees.apply(head, List.of(Trees.hidden(label, type(implicit.getValue()))));
    }
    return Trees.call(head, Lists.map(arguments, this::write));
  }

  // A reader wants more parentheses than Agda does: under a prefix, and around a conditional.
  private Expression operation(AgdaName operator, List<Code> operands) {
    List<Expression> written = new ArrayList<>();
    for (Code operand : operands) {
      Expression expression = write(operand);
      boolean isOperation =
          expression instanceof Expression.Application call
              && call.head() instanceof Expression.Name name
              && name.notation() != null;
      boolean isElse = operator == PreludeNames.IF && written.size() == operands.size() - 1;
      boolean misleads = operands.size() == 1 || (operand.isOf(PreludeNames.IF) && !isElse);
      written.add(isOperation && misleads ? Trees.parenthesised(expression) : expression);
    }
    Notation notation = Notation.of(operator.name(), operator.fixity());
    // A conditional that does not fit gets a line for each branch.
    if (notation != null && operator == PreludeNames.IF) {
      notation = notation.asStacked();
    }
    return Trees.call(Trees.name(operator.name(), notation), written);
  }
}
