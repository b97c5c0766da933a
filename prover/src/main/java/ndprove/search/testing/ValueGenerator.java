package ndprove.search.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;

/**
 * Chooses unknowns, one constructor at a time. Each choice offers every possibility, up to the
 * naming of elements, because a nested search that finds nothing is taken to prove a type empty.
 */
final class ValueGenerator {
  private ValueGenerator() {}

  /** A new unknown, which is chosen at once if that could fail. */
  static LogicVariable inhabit(Trial trial, String name, Value type) {
    return inhabit(trial, name, type, Seed.OPEN);
  }

  static LogicVariable inhabit(Trial trial, String name, Value type, Seed seed) {
    LogicVariable unknown = trial.unknown(name, type, 0);
    unknown.seed = seed;
    settle(unknown);
    return unknown;
  }

  private static void settle(LogicVariable unknown) {
    if (unknown.isOpen() && !unknown.plain) {
      unknown.plain = PlainTypes.holds(unknown.owner.evaluator, unknown.variable.type());
      if (!unknown.plain && unknown.isOpen()) {
        choose(unknown);
      }
    }
  }

  /** Chooses the head of an open unknown. */
  static void choose(LogicVariable unknown) {
    try {
      chooseByType(unknown);
    } catch (TrialEnd stop) {
      // The unknown may be half chosen, so its owner cannot go on even if a nested trial asked.
      throw stop.aimedAt(unknown.owner);
    }
  }

  private static void chooseByType(LogicVariable unknown) {
    LazyEvaluator evaluator = unknown.owner.evaluator;
    Value type = evaluator.whnf(unknown.variable.type());
    LogicVariable abstractType = evaluator.unknownOf(type);
    if (type instanceof Value.Sort) {
      unknown.carrier = new Carrier(unknown);
    } else if (abstractType != null && abstractType.carrier != null) {
      chooseElement(unknown, abstractType.carrier);
    } else if (type instanceof Value.Pi pi) {
      if (unknown.plain || PlainTypes.holds(evaluator, type)) {
        unknown.table = new ArrayList<>();
        notePlans(unknown.owner, pi);
      } else {
        unknown.opaque = true;
      }
    } else if (type instanceof Global global && global.constant() == Universes.LEVEL) {
      unknown.opaque = true;
    } else if (type instanceof Global global
        && unknown.seed instanceof Seed.Numeral numeral
        && numeral.type() == global.constant()) {
      unknown.owner.chargeSeed(NarrowingUnifier.sizeOf(numeral.number()));
      unknown.value = new Value.Natural(numeral.type(), numeral.number());
    } else if (type instanceof Global global
        && unknown.seed instanceof Seed.Constructed seed
        && seed.constructor().asConstructor().type() == global.constant()) {
      unknown.owner.chargeSeed(costOf(seed.constructor(), global));
      construct(unknown, global, seed.constructor());
    } else if (type instanceof Global global
        && global.constant().definition() instanceof Definition.Data data) {
      int[] costs = new int[data.constructors().size()];
      for (int index = 0; index < costs.length; index++) {
        costs[index] = costOf(data.constructors().get(index), global);
      }
      int option =
          unknown.owner.chooseConstructor(unknown.enclosing.prepend(global.constant()), costs);
      construct(unknown, global, data.constructors().get(option));
    } else {
      throw evaluator.stuckOn(type);
    }
  }

  private static void notePlans(Trial trial, Value.Pi function) {
    LazyEvaluator evaluator = trial.evaluator;
    LogicVariable type = evaluator.unknownOf(evaluator.whnf(function.domain()));
    if (trial.level == 0
        && type != null
        && type.carrier != null
        && !type.carrier.closed
        && evaluator.whnf(function.instantiate(function.fresh())) == type.variable) {
      type.carrier.plans = !evaluator.comparedTypes.contains(type.variable.name());
    }
  }

  // The constructors of a family are mostly proofs, and otherwise bounded by an index that counts.
  private static int costOf(Constant constructor, Global type) {
    boolean alternative = type.constant().asData().constructors().size() > 1;
    return alternative && constructor.asConstructor().fields() > 0 && !PlainTypes.isIndexed(type)
        ? 1
        : 0;
  }

  /** Gives an open unknown the constructor that an equation demands. */
  static void constructAs(LogicVariable unknown, Constant constructor) {
    Value type = unknown.owner.evaluator.whnf(unknown.variable.type());
    if (!(type instanceof Global global
        && global.constant() == constructor.asConstructor().type())) {
      throw unknown.owner.evaluator.stuckOn(type);
    }
    unknown.owner.charge(costOf(constructor, global));
    construct(unknown, global, constructor);
  }

  private static void construct(LogicVariable unknown, Global type, Constant constructor) {
    Definition.Constructor shape = constructor.asConstructor();
    boolean indexed = PlainTypes.isIndexed(type);
    Value[] arguments = new Value[shape.parameters() + shape.fields()];
    for (int index = 0; index < shape.parameters(); index++) {
      arguments[index] = type.argument(index);
    }
    List<LogicVariable> fields = new ArrayList<>(shape.fields());
    Value rest = Evaluator.whnf(Types.ofConstructor(constructor, type));
    io.vavr.collection.List<Constant> enclosing = unknown.enclosing.prepend(type.constant());
    while (rest instanceof Value.Pi pi) {
      int depth = unknown.depth + (indexed ? 1 : 0);
      LogicVariable field = unknown.owner.unknown(pi.binder().name(), pi.domain(), depth);
      field.plain = unknown.plain;
      if (unknown.seed instanceof Seed.Constructed seed && seed.constructor() == constructor) {
        field.seed = seed.fields().get(fields.size());
      }
      field.enclosing = enclosing;
      arguments[shape.parameters() + fields.size()] = field.variable;
      fields.add(field);
      rest = Evaluator.whnf(pi.instantiate(field.variable));
    }
    unknown.value = Evaluator.apply(constructor.value(), arguments);
    if (indexed) {
      NarrowingUnifier unifier = new NarrowingUnifier(unknown.owner, fields);

      for (int index = shape.parameters(); index < type.argumentCount(); index++) {
        if (!type.constant().ignores(index)) {
          unifier.unify(((Global) rest).argument(index), type.argument(index));
        }
      }
    }
    for (LogicVariable field : fields) {
      settle(field);
    }
  }

  private static void chooseElement(LogicVariable unknown, Carrier carrier) {
    if (carrier.type.owner != unknown.owner) {
      close(carrier);
    }
    int known = carrier.elements.size();
    int[] costs = new int[carrier.closed ? known : known + 1];
    if (!carrier.closed && known > 0) {
      costs[known] = 1;
    }
    int option;
    if (carrier.plans) {
      option = known;
    } else if (unknown.seed instanceof Seed.Element seed && costs.length > 0) {
      option = Math.min(seed.index(), costs.length - 1);
      unknown.owner.chargeSeed(costs[option]);
    } else {
      option = unknown.owner.choose(costs);
    }
    if (option < known) {
      unknown.value = carrier.elements.get(option).variable;
    } else {
      addElement(unknown, carrier);
    }
  }

  /** A new type with exactly this many elements. */
  static Value finiteType(Trial trial, int count) {
    LogicVariable type = trial.unknown("A", Universes.SET, 0);
    Carrier carrier = new Carrier(type);
    type.carrier = carrier;
    while (carrier.elements.size() < count) {
      addElement(trial.unknown("_", type.variable, 0), carrier);
    }
    carrier.closed = true;
    return type.variable;
  }

  private static void addElement(LogicVariable unknown, Carrier carrier) {
    unknown.elementOf = carrier;
    carrier.elements.add(unknown);
  }

  private static void close(Carrier carrier) {
    if (carrier.plans) {
      throw new Carrier.NotPlans(carrier);
    }
    Trial owner = carrier.type.owner;
    while (!carrier.closed) {
      carrier.closed = owner.choose(0, carrier.elements.isEmpty() ? 0 : 1) == 0;
      if (!carrier.closed) {
        addElement(owner.unknown("_", carrier.type.variable, 0), carrier);
      }
    }
  }

  /** The unknown that a made-up function gives at an argument. */
  static LogicVariable entry(LogicVariable function, Value argument) {
    LazyEvaluator evaluator = function.owner.evaluator;
    List<LogicVariable.Entry> table = Objects.requireNonNull(function.table);
    Value key = GroundValues.key(evaluator, argument);
    Value.Pi type = (Value.Pi) evaluator.whnf(function.variable.type());
    for (LogicVariable.Entry entry : table) {
      if (type.binder().irrelevant() || GroundValues.same(evaluator, entry.argument(), key)) {
        return entry.result();
      }
    }
    LogicVariable result =
        function.owner.unknown(function.variable.name(), type.instantiate(key), 0);
    result.plain = true;
    result.seed = Seed.resultOf(function.seed, key, evaluator);
    result.call = new LogicVariable.Call(function, key);
    table.add(new LogicVariable.Entry(key, result));
    return result;
  }
}
