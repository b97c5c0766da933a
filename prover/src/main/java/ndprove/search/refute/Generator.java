package ndprove.search.refute;

import java.util.ArrayList;
import java.util.Arrays;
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
final class Generator {
  private Generator() {}

  /** A new unknown, which is chosen at once if that could fail. */
  static Unknown inhabit(Trial trial, String name, Value type) {
    Unknown unknown = trial.unknown(name, type, 0);
    settle(unknown);
    return unknown;
  }

  private static void settle(Unknown unknown) {
    if (unknown.isOpen() && !unknown.plain) {
      unknown.plain = Plainness.holds(unknown.owner.machine, unknown.variable.type());
      if (!unknown.plain && unknown.isOpen()) {
        choose(unknown);
      }
    }
  }

  /** Chooses the head of an open unknown. */
  static void choose(Unknown unknown) {
    try {
      chooseByType(unknown);
    } catch (Stop stop) {
      // The unknown may be half chosen, so its owner cannot go on even if a nested trial asked.
      throw stop.aimedAt(unknown.owner);
    }
  }

  private static void chooseByType(Unknown unknown) {
    Machine machine = unknown.owner.machine;
    Value type = machine.whnf(unknown.variable.type());
    Unknown abstractType = machine.unknownOf(type);
    if (type instanceof Value.Sort) {
      unknown.carrier = new Carrier(unknown);
    } else if (abstractType != null && abstractType.carrier != null) {
      chooseElement(unknown, abstractType.carrier);
    } else if (type instanceof Value.Pi pi) {
      if (unknown.plain || Plainness.holds(machine, type)) {
        unknown.table = new ArrayList<>();
        notePlans(unknown.owner, pi);
      } else {
        unknown.opaque = true;
      }
    } else if (type instanceof Global global && global.constant() == Universes.LEVEL) {
      unknown.opaque = true;
    } else if (type instanceof Global global
        && global.constant().definition() instanceof Definition.Data data) {
      int[] costs = new int[data.constructors().size()];
      Arrays.setAll(costs, index -> costOf(data.constructors().get(index), global));
      int option =
          unknown.owner.chooseConstructor(unknown.enclosing.prepend(global.constant()), costs);
      construct(unknown, global, data.constructors().get(option));
    } else {
      throw machine.stuckOn(type);
    }
  }

  private static void notePlans(Trial trial, Value.Pi function) {
    Machine machine = trial.machine;
    Unknown type = machine.unknownOf(machine.whnf(function.domain()));
    if (trial.level == 0
        && type != null
        && type.carrier != null
        && !type.carrier.closed
        && machine.whnf(function.instantiate(function.fresh())) == type.variable) {
      type.carrier.plans = !machine.comparedTypes.contains(type.variable.name());
    }
  }

  // The constructors of a family are mostly proofs, and otherwise bounded by an index that counts.
  private static int costOf(Constant constructor, Global type) {
    boolean alternative = type.constant().asData().constructors().size() > 1;
    return alternative && constructor.asConstructor().fields() > 0 && !Plainness.isIndexed(type)
        ? 1
        : 0;
  }

  /** Gives an open unknown the constructor that an equation demands. */
  static void constructAs(Unknown unknown, Constant constructor) {
    Value type = unknown.owner.machine.whnf(unknown.variable.type());
    if (!(type instanceof Global global
        && global.constant() == constructor.asConstructor().type())) {
      throw unknown.owner.machine.stuckOn(type);
    }
    unknown.owner.charge(costOf(constructor, global));
    construct(unknown, global, constructor);
  }

  private static void construct(Unknown unknown, Global type, Constant constructor) {
    Definition.Constructor shape = constructor.asConstructor();
    boolean indexed = Plainness.isIndexed(type);
    Value[] arguments = new Value[shape.parameters() + shape.fields()];
    for (int index = 0; index < shape.parameters(); index++) {
      arguments[index] = type.argument(index);
    }
    List<Unknown> fields = new ArrayList<>(shape.fields());
    Value rest = Evaluator.whnf(Types.ofConstructor(constructor, type));
    while (rest instanceof Value.Pi pi) {
      int depth = unknown.depth + (indexed ? 1 : 0);
      Unknown field = unknown.owner.unknown(pi.binder().name(), pi.domain(), depth);
      field.plain = unknown.plain;
      field.enclosing = unknown.enclosing.prepend(type.constant());
      arguments[shape.parameters() + fields.size()] = field.variable;
      fields.add(field);
      rest = Evaluator.whnf(pi.instantiate(field.variable));
    }
    unknown.value = Evaluator.apply(constructor.value(), arguments);
    if (indexed) {
      Unifier unifier = new Unifier(unknown.owner, fields);

      for (int index = shape.parameters(); index < type.argumentCount(); index++) {
        unifier.unify(((Global) rest).argument(index), type.argument(index));
      }
    }
    for (Unknown field : fields) {
      settle(field);
    }
  }

  private static void chooseElement(Unknown unknown, Carrier carrier) {
    if (carrier.type.owner != unknown.owner) {
      close(carrier);
    }
    int known = carrier.elements.size();
    int[] costs = new int[carrier.closed ? known : known + 1];
    if (!carrier.closed && known > 0) {
      costs[known] = 1;
    }
    int option = carrier.plans ? known : unknown.owner.choose(costs);
    if (option < known) {
      unknown.value = carrier.elements.get(option).variable;
    } else {
      addElement(unknown, carrier);
    }
  }

  /** A new type with exactly this many elements. */
  static Value finiteType(Trial trial, int count) {
    Unknown type = trial.unknown("A", Universes.SET, 0);
    Carrier carrier = new Carrier(type);
    type.carrier = carrier;
    while (carrier.elements.size() < count) {
      addElement(trial.unknown("_", type.variable, 0), carrier);
    }
    carrier.closed = true;
    return type.variable;
  }

  private static void addElement(Unknown unknown, Carrier carrier) {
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
  static Unknown entry(Unknown function, Value argument) {
    Machine machine = function.owner.machine;
    List<Unknown.Entry> table = Objects.requireNonNull(function.table);
    Value key = Ground.key(machine, argument);
    for (Unknown.Entry entry : table) {
      if (Ground.same(machine, entry.argument(), key)) {
        return entry.result();
      }
    }
    Value.Pi type = (Value.Pi) machine.whnf(function.variable.type());
    Unknown result = function.owner.unknown(function.variable.name(), type.instantiate(key), 0);
    result.plain = true;
    result.call = new Unknown.Call(function, key);
    table.add(new Unknown.Entry(key, result));
    return result;
  }
}
