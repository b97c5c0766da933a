package ndprove.curry.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import ndprove.curry.core.Claim;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.curry.infer.CurryModule;
import ndprove.curry.infer.FunctionDefinition;
import ndprove.curry.infer.Modules;
import ndprove.curry.infer.Shape;
import ndprove.curry.infer.TypeNames;
import ndprove.curry.infer.TypeSymbol;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Gathers the functions and properties of a module, and sets aside what is unsupported. */
public final class Assembler {
  private static final Name PROP_IO = Name.of(Modules.TEST_PROP, "PropIO");

  private final Monomorphiser monomorphiser;
  private final DeterministicOperations deterministic;
  private final CurryModule module;
  private final Map<Name, FlatOperation> functions = new LinkedHashMap<>();
  private final Map<Name, DataType> dataTypes = new LinkedHashMap<>();
  private final Map<Name, Unsupported> omitted = new LinkedHashMap<>();

  private Assembler(Modules modules, CurryModule module, Type testType) {
    this.monomorphiser = new Monomorphiser(modules, testType);
    this.deterministic = new DeterministicOperations(monomorphiser);
    this.module = module;
  }

  /** In properties, {@code testType} replaces each constrained variable that is not numeric. */
  public static Program assemble(
      Modules modules, CurryModule module, Type testType, List<Diagnostic> warnings) {
    return new Assembler(modules, module, testType).program(warnings);
  }

  private Program program(List<Diagnostic> warnings) {
    keep(new Reach(monomorphiser).type(Type.BOOL, Span.NOWHERE).type(Type.ORDERING, Span.NOWHERE));
    for (TypeSymbol type : module.declaredTypes()) {
      if (!type.constructors().isEmpty() && !type.takesConstructor()) {
        keep(new Reach(monomorphiser).dataType(type.name(), type.span()));
      }
    }
    List<Property> properties = new ArrayList<>();
    List<FunctionDefinition> others = new ArrayList<>();
    for (FunctionDefinition definition : module.definitions()) {
      if (definition.owner() != null) {
        continue;
      }
      if (hasResult(definition, Name.PROP) || hasResult(definition, PROP_IO)) {
        properties.add(property(definition));
      } else {
        others.add(definition);
      }
    }
    others.forEach(this::function);
    properties.sort(Comparator.comparingInt(property -> property.span().start()));
    return new Program(
        module.name(),
        module.source(),
        Collections.unmodifiableMap(dataTypes),
        Collections.unmodifiableMap(inSourceOrder()),
        List.copyOf(properties),
        Collections.unmodifiableMap(omitted),
        List.copyOf(warnings));
  }

  /** Imported functions come first. */
  private Map<Name, FlatOperation> inSourceOrder() {
    List<FlatOperation> sorted = new ArrayList<>(functions.values());
    sorted.sort(
        Comparator.comparing(
                (FlatOperation function) -> function.name().module().equals(module.name()))
            .thenComparing(function -> function.name().module())
            .thenComparingInt(function -> function.span().start()));
    Map<Name, FlatOperation> ordered = new LinkedHashMap<>();
    sorted.forEach(function -> ordered.put(function.name(), function));
    return ordered;
  }

  private static boolean hasResult(FunctionDefinition definition, Name type) {
    List<Shape> spine = definition.shape().spine();
    return spine.get(spine.size() - 1) instanceof Shape.Known known
        && known.symbol().name().equals(type);
  }

  private @Nullable Unsupported keep(Reach reach) {
    if (reach.unsupported() == null) {
      functions.putAll(reach.functions);
      dataTypes.putAll(reach.dataTypes);
    }
    return reach.unsupported();
  }

  /** An overloaded function that nothing has used so far gets its default instance. */
  private void function(FunctionDefinition definition) {
    if (functions.keySet().stream().noneMatch(name -> name.generic().equals(definition.name()))) {
      FlatOperation instance = monomorphiser.instance(definition, monomorphiser::defaultFor);
      Reach reach = new Reach(monomorphiser).function(instance, definition.span());
      Unsupported reason = reach.conflict() == null ? keep(reach) : reach.conflict();
      if (reason != null) {
        omitted.put(definition.name(), reason);
      }
    }
  }

  private Property property(FunctionDefinition definition) {
    try {
      Property.Stated stated = stated(definition, Shape.Unknown::isConstrained);
      return countsAtVariable(stated.claim()) ? stated(definition, unknown -> true) : stated;
    } catch (Rejection rejection) {
      Unsupported cause = rejection.cause;
      Span place = Modules.isBuiltIn(cause.span()) ? definition.span() : cause.span();
      return new Property.Skipped(
          definition.name().text(), definition.span(), new Unsupported(cause.reason(), place));
    }
  }

  /** Counting distinct values takes an equality test, unless there is to be at most one. */
  private static boolean countsAtVariable(Claim claim) {
    if (claim instanceof Claim.Count count) {
      return !count.operand().type().variables().isEmpty() && !count.isAtMostOne();
    } else if (claim instanceof Claim.Implies rule) {
      return countsAtVariable(rule.conclusion());
    } else if (claim instanceof Claim.For each) {
      return countsAtVariable(each.body());
    }
    return claim instanceof Claim.Both both
        && (countsAtVariable(both.first()) || countsAtVariable(both.second()));
  }

  private Property.Stated stated(
      FunctionDefinition definition, Predicate<Shape.Unknown> isDefaulted) {
    Span span = definition.span();
    if (hasResult(definition, PROP_IO)) {
      throw new Rejection(new Unsupported("a test of input and output", span));
    }
    TypeNames names = new TypeNames();
    List<Property.Default> defaults = new ArrayList<>();
    for (Shape.Unknown unknown : definition.shape().unknowns()) {
      if (isDefaulted.test(unknown)) {
        defaults.add(new Property.Default(names.of(unknown), monomorphiser.defaultFor(unknown)));
      }
    }
    Function<Shape.Unknown, Type> types =
        unknown ->
            isDefaulted.test(unknown)
                ? monomorphiser.defaultFor(unknown)
                : new Type.Variable(names.of(unknown));
    FlatTerm call = monomorphiser.call(definition, types, List.of());
    List<Variable> parameters = Claims.parametersOf(call);
    boolean takesNothing = parameters.isEmpty();
    Claim claim = new Claims(monomorphiser, parameters, span).of(call);
    if (takesNothing && defaults.isEmpty()) {
      defaults.addAll(defaultsOfOperations(claim, parameters));
    }
    claim = new ParameterRanges(monomorphiser, module).restrict(claim, parameters);
    Reach reach = new Reach(monomorphiser);
    for (Variable parameter : parameters) {
      reach.type(parameter.type(), span);
    }
    for (FlatTerm operand : claim.operands()) {
      reach.expression(operand, span);
      Unsupported conflict = new Reach(monomorphiser).expression(operand, span).conflict();
      if (conflict != null) {
        throw new Rejection(conflict);
      }
    }
    if (reach.unsupported() == null && !claimsDeterminism(definition)) {
      claim = claim.map(each -> deterministic.changes(each) ? deterministic.applyTo(each) : each);
      claim.operands().forEach(operand -> reach.expression(operand, span));
    }
    Unsupported reason = keep(reach);
    if (reason != null) {
      throw new Rejection(reason);
    }
    return new Property.Stated(
        definition.name().text(), span, List.copyOf(parameters), claim, List.copyOf(defaults));
  }

  /** The type of {@code f <=> g} does not show that f's own type variables have been fixed. */
  private List<Property.Default> defaultsOfOperations(Claim claim, List<Variable> parameters) {
    Set<Property.Default> defaults = new LinkedHashSet<>();
    for (FlatTerm operand : claim.operands()) {
      FunctionDefinition operation =
          operand instanceof FlatTerm.Call call
              ? monomorphiser.definitionOf(call.operation())
              : null;
      TypeNames names = new TypeNames();
      for (Shape.Unknown unknown :
          operation == null ? Set.<Shape.Unknown>of() : operation.shape().unknowns()) {
        Type type = monomorphiser.defaultFor(unknown);
        if (parameters.stream().anyMatch(parameter -> parameter.type().subtypes().contains(type))) {
          defaults.add(new Property.Default(names.of(unknown), type));
        }
      }
    }
    return List.copyOf(defaults);
  }

  /** As in CurryCheck, such a property is about the operations as they are written. */
  private boolean claimsDeterminism(FunctionDefinition property) {
    return module.definitions().stream()
        .anyMatch(
            each ->
                each.isMarkedDeterministic()
                    && property.name().text().equals(each.name().text() + "IsDeterministic"));
  }
}
