package ndprove.curry.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Operation;
import ndprove.curry.core.Operation.Typing;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.Block;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.Global;
import ndprove.curry.translate.agda.Library;
import ndprove.curry.translate.agda.Names;
import ndprove.curry.translate.agda.Writer;
import ndprove.curry.translate.agda.Writer.Equation;
import ndprove.curry.translate.analysis.Effect;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.analysis.Generalisation;
import ndprove.curry.translate.flat.Clause;
import ndprove.graph.StrongComponents;
import org.jspecify.annotations.Nullable;

/** Declares operations in Agda when they are first needed. */
final class Definitions {
  // Library functions that the prelude has too, with lemmas about them.
  private static final Map<Name, Global> IMPORTED =
      Map.of(
          Name.prelude("++"),
          Library.APPEND,
          Name.of(Name.NAT.module(), "add"),
          Library.PLUS,
          Name.of(Name.NAT.module(), "mul"),
          Library.TIMES,
          new Name(Name.PRELUDE, "==", List.of(Type.NAT)),
          Library.SAME_NATURAL);

  private final Scheme scheme;
  private final Effects effects;
  private final Generalisation generalisation;
  private final DataTypes dataTypes;
  private final Names names;
  private final List<Block> blocks;
  private final Map<Operation, Global> globals = new HashMap<>();
  private final Map<Name, Global> reserved = new HashMap<>();
  private final StrongComponents<Operation> groups =
      new StrongComponents<>(this::callees, this::declare);

  Definitions(
      Scheme scheme, Effects effects, DataTypes dataTypes, Names names, List<Block> blocks) {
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

  private Global name(Name name) {
    String word = name.text();
    if (!name.instance().isEmpty()) {
      word = word.equals("==") ? "equal" : word;
      word += "-" + String.join("-", Lists.map(name.instance(), DataTypes::spelling));
    }
    return names.global(word, true);
  }

  Global global(Operation operation) {
    if (imported(operation) == null && !globals.containsKey(operation)) {
      groups.visit(operation);
    }
    return Objects.requireNonNull(globals.getOrDefault(operation, imported(operation)));
  }

  private static @Nullable Global imported(Operation operation) {
    return IMPORTED.get(operation.name());
  }

  private Set<Operation> callees(Operation operation) {
    Set<Operation> found = effects.callees(operation);
    found.removeIf(callee -> imported(callee) != null);
    return found;
  }

  private void declare(List<Operation> group) {
    try {
      blocks.add(write(group));
    } catch (TooComplex problem) {
      group.forEach(globals::remove);
      throw problem;
    }
  }

  private Block write(List<Operation> group) {

    for (Operation operation : group) {
      if (effects.of(operation).contains(Effect.HIDES_EFFECTS)) {
        throw hiddenEffects(operation.toString());
      }
      Global kept = reserved.remove(operation.name());
      Global global = kept == null ? name(operation.name()) : kept;
      globals.put(operation, global);
      if (operation.typing() == Typing.DECLARED) {
        dataTypes.require(operation.signature());
      }
    }
    List<Writer.Definition> written =
        Lists.map(
            group, each -> new Writer.Definition(global(each), signature(each), equations(each)));
    return dataTypes.writer().functions(written);
  }

  static TooComplex hiddenEffects(String holder) {
    return new TooComplex(
        holder
            + " stores, returns or keeps building a function that chooses, fails or may not end");
  }

  private Type signature(Operation operation) {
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

  private List<Equation> equations(Operation operation) {
    Set<Effect> own = effects.of(operation);
    Code fuel = new Code.Bound(Encoder.FUEL);
    Code plan = new Code.Bound(Encoder.PLAN);
    List<Code> plans = scheme.takesPlan(own) ? List.of(plan) : List.of();
    List<Code> leading = new ArrayList<>();
    List<Equation> equations = new ArrayList<>();
    if (effects.burnsFuel(operation)) {
      List<Code> ignored = Lists.joined(plans, Lists.map(operation.parameters(), Code.Bound::new));
      List<Code> patterns = Lists.joined(List.of(Library.ZERO.of()), ignored);
      equations.add(new Equation(patterns, scheme.failure().of()));
      leading.add(Library.SUCCESSOR.of(fuel));
    } else if (own.contains(Effect.NEEDS_FUEL)) {
      leading.add(fuel);
    }
    leading.addAll(plans);
    Encoder encoder = new Encoder(this, fuel);
    for (Clause clause : generalisation.clauses(operation)) {
      equations.add(
          new Equation(
              Lists.joined(leading, Lists.map(clause.patterns(), encoder::pattern)),
              encoder.encode(clause.body(), plan, scheme.wraps(own))));
    }
    return equations;
  }
}
