package ndprove.search.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.search.chooser.Chooser;
import ndprove.search.chooser.Enumeration;
import org.jspecify.annotations.Nullable;

/**
 * Decides propositions by nested searches. A type is empty if every attempt to build a value of it
 * proves impossible; a universal statement holds if every attempt to falsify it does.
 */
public final class Decider {

  /** The size up to which a nested search looks at first, and the factor by which that grows. */
  private static final int FIRST_LIMIT = 4;

  /** The size at which the search for a proof or a witness gives up. */
  private static final int LARGEST_WITNESS = 1024;

  /** The size at which the search for an exception to a universal claim gives up. */
  private static final int LARGEST_INSTANCE = 16;

  /** Once a search has outgrown a limit twice it is unlikely to end, so it gets this few trials. */
  private static final int MOST_UNSUCCESSFUL_TRIALS = 256;

  private static final String ENDLESS_SEARCH = "the search for a proof does not end:";

  /** An argument of the statement, and what is left of the statement after it. */
  public record Input(LogicVariable unknown, Value rest) {
    public Value type() {
      return unknown.variable.type();
    }
  }

  private sealed interface Answer {}

  private enum Definite implements Answer {
    FOUND,
    NONE
  }

  private record Open(@Nullable Doubt doubt) implements Answer {}

  private Decider() {}

  /**
   * Chooses arguments for which the statement's conclusion is empty, or ends the trial.
   *
   * @param inputs receives the arguments
   * @return the part of the conclusion that is empty
   */
  public static Value falsify(Trial trial, Value statement, List<Input> inputs) {
    Value rest = statement;
    while (true) {
      Value head = trial.evaluator.whnf(rest);
      List<Value> parts = conjuncts(head);
      if (head instanceof Value.Pi pi) {
        LogicVariable input =
            ValueGenerator.inhabit(
                trial, pi.binder().name(), pi.domain(), trial.seedOf(inputs.size()));
        rest = pi.instantiate(input.variable);
        inputs.add(new Input(input, rest));
      } else if (!parts.isEmpty()) {
        rest = parts.get(trial.choose(new int[parts.size()]));
      } else {
        requireEmpty(trial, rest, TrialEnd.Reason.HOLDS);
        return head;
      }
    }
  }

  /** The fields of a product whose fields are independent; nothing for any other type. */
  private static List<Value> conjuncts(Value type) {
    if (!(type instanceof Global global
        && global.constant().definition() instanceof Definition.Data data
        && data.constructors().size() == 1
        && !PlainTypes.isIndexed(global))) {
      return List.of();
    }
    List<Value> fields = new ArrayList<>();
    Value rest = Types.ofConstructor(data.constructors().get(0), global);
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      if (PlainTypes.isDependent(pi)) {
        return List.of();
      }
      fields.add(pi.domain());
      rest = pi.instantiate(pi.fresh());
    }
    return fields;
  }

  /** Whether the type has a value. If a search cannot tell, the trial ends undecided. */
  static boolean isInhabited(Trial trial, Value type) {
    Answer answer = searchValue(trial, type);
    if (answer instanceof Open) {
      throw TrialEnd.undecided(ENDLESS_SEARCH, type);
    }
    return answer == Definite.FOUND;
  }

  private static Answer searchValue(Trial trial, Value type) {
    return search(trial, LARGEST_WITNESS, inner -> ValueGenerator.inhabit(inner, "_", type));
  }

  private static void requireEmpty(Trial trial, Value type, TrialEnd.Reason otherwise) {
    Answer answer = searchValue(trial, type);
    if (answer == Definite.FOUND) {
      throw trial.stop(otherwise);
    }
    if (answer instanceof Open open) {
      assume(trial, open, ENDLESS_SEARCH, type);
    }
  }

  private static void assume(Trial trial, Open open, String why, Value culprit) {
    Doubt doubt = open.doubt();
    if (doubt == null) {
      trial.assume(why, culprit);
    } else {
      trial.assume(doubt.reason(), doubt.culprit());
    }
  }

  /** Whether an argument was found on which two functions of this type are certainly different. */
  static boolean differSomewhere(Trial trial, Value.Pi type, Value left, Value right) {
    Consumer<Trial> differing =
        inner -> {
          Value argument = ValueGenerator.inhabit(inner, "_", type.domain()).variable;
          Value one = Evaluator.apply(left, argument);
          Value other = Evaluator.apply(right, argument);
          Consumer<Trial> equal = probe -> new NarrowingUnifier(probe, List.of()).unify(one, other);
          if (search(inner, LARGEST_INSTANCE, equal) != Definite.NONE) {
            throw inner.stop(TrialEnd.Reason.HOLDS);
          }
        };
    return search(trial, LARGEST_INSTANCE, differing) == Definite.FOUND;
  }

  /**
   * Makes sure that all that the trial has supposed exists: chooses what was never needed, and
   * checks the universal hypotheses, which are left until now because they cost most.
   */
  public static void complete(Trial trial) {
    // Completing one unknown adds others at the end.
    for (int index = 0; index < trial.unknowns.size(); index++) {
      LogicVariable unknown = trial.unknowns.get(index);
      if (unknown.isOpen()) {
        ValueGenerator.choose(unknown);
      }
      if ((unknown.opaque || unknown.table != null)
          && trial.evaluator.whnf(unknown.variable.type()) instanceof Value.Pi pi) {
        if (unknown.opaque) {
          requireUniversal(trial, pi);
        } else if (Objects.requireNonNull(unknown.table).isEmpty()) {
          requireFunction(trial, pi);
        }
      }
    }
    trial.requireCertainty();
  }

  private static void requireUniversal(Trial trial, Value.Pi statement) {
    Answer answer =
        search(trial, LARGEST_INSTANCE, inner -> falsify(inner, statement, new ArrayList<>()));
    if (answer == Definite.FOUND) {
      throw trial.stop(TrialEnd.Reason.IMPOSSIBLE);
    }
    if (answer instanceof Open open) {
      assume(trial, open, "there are too many cases to decide", statement);
    }
  }

  /** A function that was never called exists if it has something to give, or nothing to take. */
  private static void requireFunction(Trial trial, Value.Pi type) {
    if (trial.choose(0, 1) == 0) {
      trial.unknown("_", type.instantiate(type.fresh()), 0).plain = true;
    } else {
      requireEmpty(trial, type.domain(), TrialEnd.Reason.IMPOSSIBLE);
    }
  }

  /** Whether some trial nested in {@code outer} gets through {@code goal}. */
  private static Answer search(Trial outer, int largest, Consumer<Trial> goal) {
    Doubt doubt = null;
    for (int limit = FIRST_LIMIT; limit <= largest; limit *= FIRST_LIMIT) {
      Enumeration enumeration = new Enumeration(limit);
      boolean cut = false;
      int unsuccessful = 0;
      do {
        TrialEnd stop = attempt(outer, enumeration, limit, goal);
        if (stop == null) {
          return Definite.FOUND;
        }
        cut |= stop.reason() == TrialEnd.Reason.TOO_LARGE;
        doubt = doubt == null ? stop.doubt() : doubt;

        if ((cut || enumeration.skippedAny())
            && limit > FIRST_LIMIT
            && ++unsuccessful > MOST_UNSUCCESSFUL_TRIALS) {
          return new Open(doubt);
        }
      } while (enumeration.advance());
      if (!cut && !enumeration.skippedAny()) {
        return doubt == null ? Definite.NONE : new Open(doubt);
      }
    }
    return new Open(doubt);
  }

  private static @Nullable TrialEnd attempt(
      Trial outer, Chooser chooser, int limit, Consumer<Trial> goal) {
    Trial inner = outer.evaluator.begin(chooser, 2 * limit);
    try {
      goal.accept(inner);
      complete(inner);
      return null;
    } catch (TrialEnd stop) {
      if (!stop.ends(inner)) {
        throw stop;
      }
      return stop;
    } finally {
      outer.evaluator.end(inner);
    }
  }
}
