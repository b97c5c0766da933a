package ndprove.curry.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import ndprove.curry.infer.FunctionDefinition;
import ndprove.curry.infer.Modules;
import ndprove.curry.infer.Shape;
import ndprove.curry.infer.Shape.Unknown;
import ndprove.curry.infer.TypeClass;
import ndprove.curry.infer.TypeNames;
import ndprove.curry.infer.TypeSymbol;
import org.jspecify.annotations.Nullable;

/** Makes one core function for each definition and choice of its constrained type variables. */
final class Monomorphiser {
  final Modules modules;
  final Methods methods = new Methods(this);
  private final Map<FunctionDefinition, String> spellings = new HashMap<>();
  private final Set<Name> spelled = new HashSet<>();
  private final Map<Name, FlatOperation> operations = new HashMap<>();
  private final Map<FlatOperation, FunctionDefinition> definitions = new HashMap<>();
  private final Map<Name, DataType> dataTypes = new HashMap<>();

  private final Type testType;

  Monomorphiser(Modules modules, Type testType) {
    this.testType = testType;
    this.modules = modules;
  }

  /** Null for a function that the front end has written. */
  @Nullable FunctionDefinition definitionOf(FlatOperation operation) {
    return definitions.get(operation);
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

  private static Set<Unknown> variablesOf(FunctionDefinition definition) {
    Set<Unknown> unknowns = new LinkedHashSet<>();
    definition.captured().forEach(variable -> variable.shape().collectUnknowns(unknowns));
    definition.shape().collectUnknowns(unknowns);
    return unknowns;
  }

  /** The definition's instance for these types. */
  FlatOperation instance(FunctionDefinition definition, Function<Unknown, Type> types) {
    Map<Unknown, Type> own = new HashMap<>();
    List<Type> chosen = new ArrayList<>();
    TypeNames names = new TypeNames();
    for (Unknown unknown : variablesOf(definition)) {
      if (unknown.isConstrained()) {
        chosen.add(types.apply(unknown));
        own.put(unknown, types.apply(unknown));
      } else {
        own.put(unknown, new Type.Variable(names.of(unknown)));
      }
    }
    FlatOperation operation =
        operations.computeIfAbsent(
            new Name(definition.name().module(), spelling(definition), chosen),
            name -> new Lowering(this, own).function(name, definition));
    definitions.put(operation, definition);
    return operation;
  }

  /** Local functions of different rules may have the same name. */
  private String spelling(FunctionDefinition definition) {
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
  FlatTerm call(
      FunctionDefinition definition, Function<Unknown, Type> types, List<FlatTerm> arguments) {
    FlatOperation operation = instance(definition, types);
    int taken = Math.min(operation.parameters().size(), arguments.size());
    Type type = definition.shape().toType(types).after(taken - definition.captured().size());
    FlatTerm call =
        Name.isEndless(operation.name().instance())
            ? TermBuilder.beyond("overloading at ever larger types", definition.span(), type)
            : new FlatTerm.Call(operation, List.copyOf(arguments.subList(0, taken)), type);
    return TermBuilder.apply(call, arguments.subList(taken, arguments.size()));
  }

  /** A call of a top-level definition at the given type; null if it does not have that type. */
  @Nullable FlatTerm callAt(FunctionDefinition definition, Type type, List<FlatTerm> arguments) {
    TypeNames names = new TypeNames();
    Function<Unknown, Type> variable = unknown -> new Type.Variable(names.of(unknown));
    Type general = definition.shape().toType(variable);
    Map<Type.Variable, Type> types = general.match(type);
    return general.substitute(types).equals(type)
        ? call(definition, unknown -> variable.apply(unknown).substitute(types), arguments)
        : null;
  }

  /** An application that fills a partial call, where the function is one. */
  static FlatTerm apply(FlatTerm function, FlatTerm argument) {
    if (function instanceof FlatTerm.Call call
        && call.arguments().size() < call.operation().parameters().size()) {
      List<FlatTerm> arguments = Lists.joined(call.arguments(), List.of(argument));
      return new FlatTerm.Call(call.operation(), arguments, call.type().after(1));
    }
    return TermBuilder.apply(function, argument);
  }

  /** A call of a library function whose type has no variables. */
  FlatTerm library(String module, String name, List<FlatTerm> arguments) {
    FunctionDefinition definition = requireNonNull(modules.library(module).definition(name));
    return call(definition, this::defaultFor, arguments);
  }

  /** The value that the function leaves as it is. */
  FlatTerm fixedPoint(FlatTerm.Lambda function) {
    FunctionDefinition definition =
        requireNonNull(modules.library(Name.PRELUDE).definition(Reach.FIXED_POINT.text()));
    return call(definition, unknown -> function.parameters().get(0).type(), List.of(function));
  }

  DataType dataType(Name name) {
    return dataTypes.computeIfAbsent(name, key -> lower(modules.type(key)));
  }

  DataType dataType(Type type) {
    return dataType(((Type.Data) type).name());
  }

  FlatTerm construct(Name constructor, List<FlatTerm> arguments, Type type) {
    DataType dataType = dataType(type);
    int index = Lists.map(dataType.constructors(), DataType.Constructor::name).indexOf(constructor);
    return new FlatTerm.Construct(new Tag(dataType, index), arguments, type);
  }

  private static DataType lower(TypeSymbol symbol) {
    TypeNames names = new TypeNames();
    Function<Shape, Type> type =
        shape -> shape.toType(unknown -> new Type.Variable(names.of(unknown)));
    List<Type> parameters = Lists.map(symbol.parameters(), type);
    List<DataType.Constructor> constructors =
        Lists.map(
            symbol.constructors(),
            each -> new DataType.Constructor(each.name(), Lists.map(each.fields(), type)));
    return new DataType(symbol.name(), parameters, constructors, symbol.isNewtype(), symbol.span());
  }

  /** A case expression with new variables for the fields of each constructor. */
  FlatTerm split(FlatTerm scrutinee, Type type, BiFunction<Tag, List<Variable>, FlatTerm> branch) {
    return dataType(scrutinee.type()).split(scrutinee, type, branch);
  }
}
