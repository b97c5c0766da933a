package ndprove.curry.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Function;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.infer.Definition;
import ndprove.curry.infer.Modules;
import ndprove.curry.infer.Shape;
import ndprove.curry.infer.Shape.Unknown;
import ndprove.curry.infer.Symbol;
import ndprove.curry.infer.TypeClass;
import ndprove.curry.infer.TypeNames;
import ndprove.curry.infer.TypeSymbol;
import ndprove.kernel.Interrupted;
import org.jspecify.annotations.Nullable;

/** Makes one core function for each definition and choice of its constrained type variables. */
final class Specializer {
  private record Instance(Definition definition, Map<Unknown, Type> types, List<String> generic) {}

  final Modules modules;
  final Terms terms = new Terms();
  final Methods methods = new Methods(this);
  private final Map<Definition, String> spellings = new HashMap<>();
  private final Set<Name> spelled = new HashSet<>();
  private final Map<Name, Instance> instances = new HashMap<>();
  private final Map<Name, Supplier<Function>> recipes = new HashMap<>();
  private final Map<Name, Function> functions = new HashMap<>();
  private final Map<Name, DataType> dataTypes = new HashMap<>();

  private final Type testType;

  Specializer(Modules modules, Type testType) {
    this.testType = testType;
    this.modules = modules;
  }

  Function function(Name name) {
    Interrupted.poll();
    return functions.computeIfAbsent(name, key -> requireNonNull(recipes.get(key)).get());
  }

  /** Null for a function that the front end has written. */
  @Nullable Definition definitionOf(Name name) {
    Instance instance = instances.get(name);
    return instance == null ? null : instance.definition();
  }

  /** A call of a function that is written when it is needed. */
  Expression generated(Name name, Supplier<Function> recipe, List<Expression> given, Type type) {
    recipes.putIfAbsent(name, recipe);
    return new Expression.Call(name, List.of(), given, type);
  }

  /** What a type variable stands for when nothing decides it. */
  Type defaultFor(Unknown unknown) {
    if (unknown.has(TypeClass.FRACTIONAL)) {
      return new Type.Data(Name.prelude("Float"), List.of());
    } else if (unknown.has(TypeClass.NUM)
        || unknown.has(TypeClass.INTEGRAL)
        || unknown.has(TypeClass.REAL)) {
      return Type.INT;
    }
    return testType;
  }

  private static Set<Unknown> variablesOf(Definition definition) {
    Set<Unknown> unknowns = new LinkedHashSet<>();
    definition.captured().forEach(variable -> variable.shape().collectUnknowns(unknowns));
    definition.shape().collectUnknowns(unknowns);
    return unknowns;
  }

  /** The name of the definition's instance for these types. */
  Name instance(Definition definition, java.util.function.Function<Unknown, Type> types) {
    Map<Unknown, Type> own = new LinkedHashMap<>();
    List<Type> chosen = new ArrayList<>();
    List<String> generic = new ArrayList<>();
    TypeNames names = new TypeNames();
    for (Unknown unknown : variablesOf(definition)) {
      if (unknown.isConstrained()) {
        chosen.add(types.apply(unknown));
        own.put(unknown, types.apply(unknown));
      } else {
        generic.add(names.of(unknown));
        own.put(unknown, new Type.Variable(names.of(unknown)));
      }
    }
    Name name = new Name(definition.name().module(), spelling(definition), chosen);
    instances.putIfAbsent(name, new Instance(definition, own, List.copyOf(generic)));
    recipes.putIfAbsent(
        name, () -> new Lowering(this, own).function(name, List.copyOf(generic), definition));
    return name;
  }

  /** Local functions of different rules may have the same name. */
  private String spelling(Definition definition) {
    return spellings.computeIfAbsent(
        definition,
        unused -> {
          Name name = definition.name();
          String plain = Methods.withoutVariantMark(definition);
          String text = plain;
          for (int number = 2; !spelled.add(Name.of(name.module(), text)); number++) {
            text = plain + number;
          }
          return text;
        });
  }

  /** The arguments start with the values of the variables that the definition captures. */
  Expression call(
      Definition definition,
      java.util.function.Function<Unknown, Type> types,
      List<Expression> arguments) {
    List<Type> typeArguments = new ArrayList<>();
    for (Unknown unknown : variablesOf(definition)) {
      if (!unknown.isConstrained()) {
        typeArguments.add(types.apply(unknown));
      }
    }
    int captured = definition.captured().size();
    int arity = captured + Lowering.arityOf(definition);
    int taken = Math.min(arity, arguments.size());
    Type type = definition.shape().toType(types).after(taken - captured);
    Name name = instance(definition, types);
    Expression call =
        Name.isEndless(name.instance())
            ? Terms.beyond("overloading at ever larger types", definition.span(), type)
            : new Expression.Call(
                name, List.copyOf(typeArguments), List.copyOf(arguments.subList(0, taken)), type);
    return Terms.apply(call, arguments.subList(taken, arguments.size()));
  }

  /** A call of a top-level definition at the given type; null if it does not have that type. */
  @Nullable Expression callAt(Definition definition, Type type, List<Expression> arguments) {
    Map<Unknown, Type> types = new HashMap<>();
    if (!match(definition.shape(), type, types)) {
      return null;
    }
    return call(definition, unknown -> types.getOrDefault(unknown, defaultFor(unknown)), arguments);
  }

  private static boolean match(Shape shape, Type type, Map<Unknown, Type> types) {
    if (!(shape.resolved() instanceof Shape.Known known)) {
      return types.computeIfAbsent((Unknown) shape.resolved(), unused -> type).equals(type);
    }
    List<Type> parts;
    if (type instanceof Type.Arrow arrow && shape.spine().size() > 1) {
      parts = List.of(arrow.from(), arrow.to());
    } else if (type instanceof Type.Data data && data.name().equals(known.symbol().name())) {
      parts = data.arguments();
    } else {
      return false;
    }
    for (int index = 0; index < parts.size(); index++) {
      if (!match(known.arguments().get(index), parts.get(index), types)) {
        return false;
      }
    }
    return true;
  }

  /** An application that fills a partial call, where the function is one. */
  Expression apply(Expression function, Expression argument) {
    Definition callee =
        function instanceof Expression.Call call ? definitionOf(call.function()) : null;
    if (function instanceof Expression.Call call
        && callee != null
        && call.arguments().size() < callee.captured().size() + Lowering.arityOf(callee)) {
      List<Expression> arguments = new ArrayList<>(call.arguments());
      arguments.add(argument);
      return new Expression.Call(
          call.function(), call.typeArguments(), List.copyOf(arguments), call.type().after(1));
    }
    return Terms.apply(function, argument);
  }

  /** A call of a library function whose type has no variables. */
  Expression library(String module, String name, List<Expression> arguments) {
    Definition definition = requireNonNull(modules.library(module).definition(name));
    return call(definition, this::defaultFor, arguments);
  }

  /** The value that the function leaves as it is. */
  Expression fixedPoint(Expression.Lambda function) {
    Definition definition =
        requireNonNull(modules.library(Name.PRELUDE).definition(Reach.FIXED_POINT.text()));
    return call(definition, unknown -> function.parameter().type(), List.of(function));
  }

  /** The called function as a lambda expression, with new variables and the call's types. */
  Expression unfold(Expression.Call call) {
    Instance instance = requireNonNull(instances.get(call.function()));
    Map<String, Type> arguments = new HashMap<>();
    for (int index = 0; index < instance.generic().size(); index++) {
      arguments.put(instance.generic().get(index), call.typeArguments().get(index));
    }
    Map<Unknown, Type> types = new HashMap<>();
    instance.types().forEach((unknown, type) -> types.put(unknown, type.substitute(arguments)));
    Function copy =
        new Lowering(this, types).function(call.function(), List.of(), instance.definition());
    return Terms.lambdas(copy.parameters(), copy.body());
  }

  DataType dataType(Name name) {
    return dataTypes.computeIfAbsent(name, key -> lower(modules.type(key)));
  }

  private static DataType lower(TypeSymbol symbol) {
    TypeNames names = new TypeNames();
    List<String> parameters = symbol.parameters().stream().map(names::of).toList();
    List<DataType.Constructor> constructors = new ArrayList<>();
    for (Symbol.Constructor constructor : symbol.constructors()) {
      List<Type> fields = new ArrayList<>();
      for (Shape field : constructor.fields()) {
        fields.add(field.toType(unknown -> new Type.Variable(names.of(unknown))));
      }
      constructors.add(new DataType.Constructor(constructor.name(), List.copyOf(fields)));
    }
    return new DataType(
        symbol.name(), parameters, List.copyOf(constructors), symbol.isNewtype(), symbol.span());
  }

  /** A case expression with new variables for the fields of each constructor. */
  Expression split(
      Expression scrutinee, Type type, BiFunction<Name, List<Variable>, Expression> branch) {
    return split(scrutinee, type, (constructor, index) -> "_", branch);
  }

  Expression split(
      Expression scrutinee,
      Type type,
      BiFunction<Name, Integer, String> fieldName,
      BiFunction<Name, List<Variable>, Expression> branch) {
    Type.Data subject = (Type.Data) scrutinee.type();
    DataType dataType = dataType(subject.name());
    List<Expression.Branch> branches = new ArrayList<>();
    for (DataType.Constructor constructor : dataType.constructors()) {
      List<Variable> fields = new ArrayList<>();
      for (Type field : dataType.fieldsAt(constructor, subject)) {
        fields.add(terms.fresh(fieldName.apply(constructor.name(), fields.size()), field));
      }
      Name name = constructor.name();
      branches.add(new Expression.Branch(name, List.copyOf(fields), branch.apply(name, fields)));
    }
    return new Expression.Case(scrutinee, List.copyOf(branches), type);
  }
}
