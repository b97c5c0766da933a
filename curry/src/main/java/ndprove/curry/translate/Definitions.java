package ndprove.curry.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Typing;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.AgdaName;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.Names;
import ndprove.curry.translate.agda.Paragraph;
import ndprove.curry.translate.agda.PreludeNames;
import ndprove.curry.translate.agda.Writer;
import ndprove.curry.translate.agda.Writer.Equation;
import ndprove.curry.translate.analysis.Effect;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.analysis.Generalisation;
import ndprove.curry.translate.measure.Measure;
import ndprove.curry.translate.measure.MeasureTerms;
import ndprove.curry.translate.measure.Placeholders;
import ndprove.graph.StrongComponents;
import org.jspecify.annotations.Nullable;

/** Declares operations in Agda when they are first needed. */
final class Definitions {
  // Library functions that the prelude has too, with lemmas about them.
  private static final Map<Name, AgdaName> IMPORTED =
      Map.of(
          Name.prelude("++"),
          PreludeNames.APPEND,
          MeasureTerms.SUM,
          PreludeNames.PLUS,
          Name.of(Name.NAT.module(), "mul"),
          PreludeNames.TIMES,
          new Name(Name.PRELUDE, "==", List.of(Type.NAT)),
          PreludeNames.SAME_NATURAL,
          MeasureTerms.LENGTH,
          PreludeNames.LENGTH,
          MeasureTerms.LESS,
          PreludeNames.LESS,
          MeasureTerms.ABSOLUTE,
          PreludeNames.ABSOLUTE);

  private final Scheme scheme;
  private final Effects effects;
  private final Generalisation generalisation;
  private final DataTypes dataTypes;
  private final Names names;
  private final List<Paragraph> blocks;
  private final @Nullable BoundedRecursion termination;
  private final Map<FlatOperation, AgdaName> globals = new HashMap<>();
  private final Map<Name, AgdaName> reserved = new HashMap<>();
  private final StrongComponents<FlatOperation> groups =
      new StrongComponents<>(this::callees, this::declare);

  Definitions(
      Scheme scheme,
      Effects effects,
      DataTypes dataTypes,
      Names names,
      List<Paragraph> blocks,
      @Nullable BoundedRecursion termination) {
    this.termination = termination;
    this.scheme = scheme;
    this.effects = effects;
    this.generalisation = new Generalisation(effects);
    this.dataTypes = dataTypes;
    this.names = names;
    this.blocks = blocks;
  }

  Scheme scheme() {
    return scheme;
  }

  Effects effects() {
    return effects;
  }

  Generalisation generalisation() {
    return generalisation;
  }

  DataTypes dataTypes() {
    return dataTypes;
  }

  /** Keeps a function's name for it, so that no library function takes it first. */
  void reserve(Name name) {
    reserved.put(name, name(name));
  }

  AgdaName name(Name name) {
    String word = name.text();
    if (!name.instance().isEmpty()) {
      word = word.equals("==") ? "equal" : word;
      word += "-" + String.join("-", Lists.map(name.instance(), DataTypes::spelling));
    }
    return names.global(word, true);
  }

  AgdaName global(FlatOperation operation) {
    if (imported(operation) == null && !globals.containsKey(operation)) {
      groups.visit(operation);
    }
    return Objects.requireNonNull(globals.getOrDefault(operation, imported(operation)));
  }

  private static @Nullable AgdaName imported(FlatOperation operation) {
    return IMPORTED.get(operation.name());
  }

  private Set<FlatOperation> callees(FlatOperation operation) {
    Set<FlatOperation> found = effects.callees(operation);
    found.removeIf(callee -> imported(callee) != null);
    return found;
  }

  private void declare(List<FlatOperation> group) {
    try {
      blocks.add(write(group));
    } catch (TooComplex problem) {
      group.forEach(globals::remove);
      throw problem;
    }
  }

  private Paragraph write(List<FlatOperation> group) {

    for (FlatOperation operation : group) {
      if (effects.of(operation).contains(Effect.HIDES_EFFECTS)) {
        throw hiddenEffects(operation.toString());
      }
      AgdaName kept = reserved.remove(operation.name());
      AgdaName global = kept == null ? name(operation.name()) : kept;
      globals.put(operation, global);
      if (operation.typing() == Typing.DECLARED) {
        dataTypes.require(operation.signature());
      }
    }
    Measure measure = effects.measure(group.get(0));
    if (measure != null) {
      return writeBounded(group.get(0), measure);
    }
    List<Writer.Definition> written =
        Lists.map(
            group, each -> new Writer.Definition(global(each), signature(each), equations(each)));
    return dataTypes.writer().functions(written);
  }

  /** The rules recur on a bound, and the function starts them with more than its measure. */
  private Paragraph writeBounded(FlatOperation operation, Measure measure) {
    AgdaName function = global(operation);
    Objects.requireNonNull(termination)
        .proofs(function, measure, this, names, blocks)
        .ifPresent(blocks::add);
    AgdaName within = names.global(function.name() + " within", false);
    Set<Effect> own = effects.of(operation);
    Code fuel = new Code.Bound(Encoder.FUEL);
    Code plan = new Code.Bound(Encoder.PLAN);
    Code bound = new Code.Bound(new Variable("bound", Type.NAT));
    List<Code> leading = new ArrayList<>();
    if (own.contains(Effect.NEEDS_FUEL)) {
      leading.add(fuel);
    }
    if (scheme.takesPlan(own)) {
      leading.add(plan);
    }
    Type type = generalisation.signature(operation);
    List<Variable> parameters = new ArrayList<>();
    for (Variable each : operation.parameters()) {
      parameters.add(new Variable(each.name(), type.parameters().get(parameters.size())));
    }
    List<Code> all = Lists.joined(leading, Lists.map(parameters, Code.Bound::new));
    Encoder encoder = new Encoder(this, fuel, new Encoder.Recursion(operation, within, bound));
    Type result = type.after(parameters.size());
    FlatTerm unreached =
        own.contains(Effect.FAILS)
            ? new FlatTerm.Fail(result)
            : Placeholders.of(result, parameters, dataTypes.program());
    if (unreached == null) {
      throw new TooComplex(operation + " has a result type without a simple value");
    }
    List<Equation> equations = new ArrayList<>();
    equations.add(
        new Equation(
            Lists.joined(List.of(PreludeNames.ZERO.of()), all),
            encoder.encode(unreached, plan, scheme.wraps(own))));
    equations.addAll(
        rules(
            operation, Lists.joined(List.of(PreludeNames.SUCCESSOR.of(bound)), leading), encoder));
    blocks.add(
        dataTypes
            .writer()
            .functions(
                List.of(
                    new Writer.Definition(
                        within, new Type.Arrow(Type.NAT, signature(operation)), equations))));
    Code size = encoder.encode(measure.sizeAt(parameters), plan, false);
    Code enough =
        PreludeNames.SUCCESSOR.of(
            measure.size().type().equals(Type.INT) ? PreludeNames.STEPS.of(size) : size);
    Equation start = new Equation(all, within.of(Lists.joined(List.of(enough), all)));
    return dataTypes
        .writer()
        .functions(List.of(new Writer.Definition(function, signature(operation), List.of(start))));
  }

  static TooComplex hiddenEffects(String holder) {
    return new TooComplex(
        holder
            + " stores, returns or keeps building a function that chooses, fails or may not end");
  }

  private Type signature(FlatOperation operation) {
    Set<Effect> own = effects.of(operation);
    List<Type> parameters = new ArrayList<>();
    if (own.contains(Effect.NEEDS_FUEL)) {
      parameters.add(Encoder.FUEL.type());
    }
    if (scheme.takesPlan(own)) {
      parameters.add(Encoder.PLAN.type());
    }
    Type type = generalisation.signature(operation);
    int arity = operation.parameters().size();
    parameters.addAll(type.parameters().subList(0, arity));
    return Type.arrows(
        parameters, scheme.wraps(own) ? scheme.wrap(type.after(arity)) : type.after(arity));
  }

  private List<Equation> equations(FlatOperation operation) {
    Set<Effect> own = effects.of(operation);
    Code fuel = new Code.Bound(Encoder.FUEL);
    Code plan = new Code.Bound(Encoder.PLAN);
    List<Code> plans = scheme.takesPlan(own) ? List.of(plan) : List.of();
    List<Code> leading = new ArrayList<>();
    List<Equation> equations = new ArrayList<>();
    if (effects.burnsFuel(operation)) {
      List<Code> ignored = Lists.joined(plans, Lists.map(operation.parameters(), Code.Bound::new));
      List<Code> patterns = Lists.joined(List.of(PreludeNames.ZERO.of()), ignored);
      equations.add(new Equation(patterns, scheme.failure().of()));
      leading.add(PreludeNames.SUCCESSOR.of(fuel));
    } else if (own.contains(Effect.NEEDS_FUEL)) {
      leading.add(fuel);
    }
    leading.addAll(plans);
    return Lists.joined(equations, rules(operation, leading, new Encoder(this, fuel, null)));
  }

  private List<Equation> rules(FlatOperation operation, List<Code> leading, Encoder encoder) {
    boolean wraps = scheme.wraps(effects.of(operation));
    return Lists.map(
        generalisation.clauses(operation),
        clause ->
            new Equation(
                Lists.joined(leading, Lists.map(clause.patterns(), encoder::pattern)),
                encoder.encode(clause.body(), new Code.Bound(Encoder.PLAN), wraps)));
  }
}
