package ndprove.curry.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.Block;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.Equation;
import ndprove.curry.translate.agda.Global;
import ndprove.curry.translate.agda.Inference;
import ndprove.curry.translate.agda.Library;
import ndprove.curry.translate.agda.Names;
import ndprove.curry.translate.agda.Shape;
import ndprove.curry.translate.analysis.Components;
import ndprove.curry.translate.analysis.Effect;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.flat.Clause;
import ndprove.curry.translate.flat.Operation;
import ndprove.curry.translate.flat.Term.Local;
import ndprove.curry.translate.flat.Terms;
import ndprove.curry.translate.flat.TooComplex;
import org.jspecify.annotations.Nullable;

/** Declares operations in Agda when they are first needed. */
final class Definitions {
  private static final Map<String, Global> PRIMITIVES =
      Map.of(
          Operation.NEGATE,
          Library.NEGATE,
          Expression.Operator.ADD.name(),
          Library.ADD,
          Expression.Operator.MULTIPLY.name(),
          Library.MULTIPLY,
          Expression.Operator.DIVIDE.name(),
          Library.DIVIDE,
          Expression.Operator.MODULO.name(),
          Library.MODULO,
          Expression.Operator.EQUAL.name(),
          Library.SAME_INTEGER,
          Expression.Operator.LESS_OR_EQUAL.name(),
          Library.AT_MOST);
  // Library functions that the prelude has too, with lemmas about them.
  private static final Map<Name, Global> IMPORTED =
      Map.of(
          Name.prelude("++"),
          Library.APPEND,
          Name.of(Name.NAT.module(), "add"),
          Library.PLUS,
          Name.of(Name.NAT.module(), "mul"),
          Library.TIMES,
          new Name(Name.PRELUDE, "==", List.of(new Type.Data(Name.NAT, List.of()))),
          Library.SAME_NATURAL);

  private final Scheme scheme;
  private final Effects effects;
  private final DataTypes dataTypes;
  private final Names names;
  private final List<Block> blocks;
  private final Map<Operation, Global> globals = new HashMap<>();
  private final Map<Name, Global> reserved = new HashMap<>();
  private final Components<Operation> groups = new Components<>(this::callees, this::declare);

  Definitions(
      Scheme scheme, Effects effects, DataTypes dataTypes, Names names, List<Block> blocks) {
    this.scheme = scheme;
    this.effects = effects;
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
      word += "-" + String.join("-", Terms.map(name.instance(), DataTypes::spelling));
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
    return operation.role() == Operation.Role.PRIMITIVE
        ? PRIMITIVES.get(operation.name().text())
        : IMPORTED.get(operation.name());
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
    Map<Global, Shape> signatures = new HashMap<>();
    for (Operation operation : group) {
      if (effects.of(operation).contains(Effect.HIDES_EFFECTS)) {
        throw hiddenEffects(operation.toString());
      }
      Global kept = reserved.remove(operation.name());
      Global global = kept == null ? name(operation.name()) : kept;
      globals.put(operation, global);
      Type signature = operation.signature();
      if (signature != null) {
        signatures.put(global, shape(operation, signature));
      }
    }
    Map<Global, List<Equation>> equations = new LinkedHashMap<>();
    group.forEach(operation -> equations.put(global(operation), equations(operation)));
    if (signatures.size() == group.size()) {
      signatures.forEach(Global::declare);
    } else {
      Inference.generalise(equations, signatures);
    }
    return Block.ofFunctions(equations, names);
  }

  static TooComplex hiddenEffects(String holder) {
    return new TooComplex(
        holder
            + " stores, returns or keeps building a function that chooses, fails or may not end");
  }

  private Shape shape(Operation operation, Type signature) {
    Set<Effect> own = effects.of(operation);
    List<Shape> parameters = new ArrayList<>();
    if (own.contains(Effect.NEEDS_FUEL)) {
      parameters.add(Shape.of(Library.NAT));
    }
    if (scheme.takesPlan(own)) {
      parameters.add(Shape.of(Library.PLAN));
    }
    Shape rest = dataTypes.shape(signature, new ArrayList<>());
    for (int index = 0; index < operation.parameters().size(); index++) {
      parameters.add(((Shape.Arrow) rest).from());
      rest = ((Shape.Arrow) rest).to();
    }
    return Shape.function(parameters, scheme.wraps(own) ? Shape.of(scheme.wrapper(), rest) : rest);
  }

  private List<Equation> equations(Operation operation) {
    Set<Effect> own = effects.of(operation);
    Code fuel = new Code.Bound(new Local("fuel"));
    Local plan = new Local("ch");
    List<Code> plans = scheme.takesPlan(own) ? List.of(new Code.Bound(plan)) : List.of();
    List<Code> leading = new ArrayList<>();
    List<Equation> equations = new ArrayList<>();
    if (effects.burnsFuel(operation)) {
      List<Code> ignored = Terms.joined(plans, Terms.map(operation.parameters(), Code.Bound::new));
      List<Code> patterns = Terms.joined(List.of(Library.ZERO.of()), ignored);
      equations.add(new Equation(global(operation), patterns, scheme.failure().of()));
      leading.add(Library.SUCCESSOR.of(fuel));
    } else if (own.contains(Effect.NEEDS_FUEL)) {
      leading.add(fuel);
    }
    leading.addAll(plans);
    Encoder encoder = new Encoder(this, fuel);
    for (Clause clause : effects.clauses(operation)) {
      equations.add(
          new Equation(
              global(operation),
              Terms.joined(leading, Terms.map(clause.patterns(), encoder::pattern)),
              encoder.encode(clause.body(), new Code.Bound(plan), scheme.wraps(own))));
    }
    return equations;
  }
}
