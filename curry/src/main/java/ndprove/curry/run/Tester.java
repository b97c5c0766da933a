package ndprove.curry.run;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import org.jspecify.annotations.Nullable;

/** Looks for a counterexample: all small inputs in order of size, then samples of larger ones. */
public final class Tester {
  /** The budget of {@code verify} for one property, in steps of the interpreter. */
  public static final long THOROUGH = 3_000_000;

  /** For a last run of a property without parameters, which nothing else has settled. */
  public static final long PATIENT = 12 * THOROUGH;

  private static final int LARGEST_SIZE = 160;
  private static final int LARGEST_SAMPLE = 48;
  private static final int SAMPLES_PER_SIZE = 12;

  /** One input may take this fraction of the budget. */
  private static final int SHARES = 40;

  /** An input is first given this fraction of its share, so that endless searches cost little. */
  private static final int FIRST_TRY = 16;

  /** Making an input costs about this many steps for each of its constructors. */
  private static final int COST_PER_CONSTRUCTOR = 8;

  private final Property.Stated property;
  private final List<Thresholds> thresholds;
  private final Interpreter interpreter;
  private final Enumerator.Row inputs;
  private final long budget;
  private final Map<TestAnswer.Truth, Integer> tally = new TreeMap<>();
  private long overhead;
  private long retries;

  private Tester(
      Program program,
      Property.Stated property,
      long budget,
      List<Integer> alphabet,
      List<Thresholds> thresholds) {
    this.property = property;
    this.thresholds = thresholds;
    this.interpreter = new Interpreter(program);
    this.inputs =
        new Enumerator(program, property.claim().isEquivalence(), alphabet)
            .row(property.parameters().stream().map(FlatTerm.Variable::type).toList());
    this.budget = budget;
  }

  /** The same arguments always give the same finding. */
  public static Finding test(Program program, Property.Stated property, long budget) {
    Literals literals = new Literals(property);
    return new Tester(program, property, budget, literals.alphabet(), Thresholds.of(literals))
        .search();
  }

  /** Whether every test passes, and comes to an end, with codes that no character has. */
  public static boolean passesBeyondUnicode(
      Program program, Property.Stated property, long budget) {
    List<Integer> codes = List.of(-1, Character.MAX_CODE_POINT + 1, (int) 'a');
    return new Tester(program, property, budget, codes, List.of()).search()
            instanceof Finding.NoneFound tests
        && tests.undecided() == 0;
  }

  private long spent() {
    return interpreter.spent() + overhead;
  }

  private Finding search() {
    long exhaustive = budget * 3 / 4;
    int size = 0;
    for (; size <= LARGEST_SIZE && spent() < exhaustive; size++) {
      BigInteger count = inputs.count(size);
      for (BigInteger number = BigInteger.ZERO;
          number.compareTo(count) < 0 && spent() < exhaustive;
          number = number.add(BigInteger.ONE)) {
        Finding found = attempt(size, number);
        if (found != null) {
          return found;
        }
      }
    }
    boolean finished = size > LARGEST_SIZE && inputs.endsBelow(LARGEST_SIZE);
    Finding sampled = finished ? null : sample(size - 1);
    for (int round = 0; sampled == null && !finished && round < thresholds.size(); round++) {
      sampled = near(thresholds.get(round), budget / (round == 0 ? 4 : 8));
    }
    return sampled != null
        ? sampled
        : new Finding.NoneFound(
            tally.getOrDefault(TestAnswer.Truth.HOLDS, 0),
            tally.getOrDefault(TestAnswer.Truth.SKIPPED, 0),
            tally.getOrDefault(TestAnswer.Truth.UNKNOWN, 0),
            finished && spent() < exhaustive && !tally.containsKey(TestAnswer.Truth.UNKNOWN));
  }

  private @Nullable Finding sample(int smallest) {
    Random random = new Random(0);
    for (int size = smallest; size <= LARGEST_SAMPLE; size++) {
      BigInteger count = inputs.count(size);
      for (int round = 0; round < SAMPLES_PER_SIZE && count.signum() > 0; round++) {
        if (spent() >= budget) {
          return null;
        }
        Finding found = attempt(size, new BigInteger(count.bitLength() + 8, random).mod(count));
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** The small inputs again, with the program's large values in place of some small ones. */
  private @Nullable Finding near(Thresholds large, long steps) {
    long end = spent() + steps;
    for (int size = 0; size <= LARGEST_SAMPLE; size++) {
      for (BigInteger number = BigInteger.ZERO;
          number.compareTo(inputs.count(size)) < 0 && spent() < end;
          number = number.add(BigInteger.ONE)) {
        Finding found = attempt(size, large.spread(inputs.values(size, number)));
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private @Nullable Finding attempt(int size, BigInteger number) {
    return attempt(size, inputs.values(size, number));
  }

  private @Nullable Finding attempt(int size, List<Datum> values) {
    overhead += (long) size * COST_PER_CONSTRUCTOR;
    Map<FlatTerm.Variable, Datum> given = new HashMap<>();
    Map<String, Datum> named = new LinkedHashMap<>();
    for (int index = 0; index < values.size(); index++) {
      given.put(property.parameters().get(index), values.get(index));
      named.put(property.parameters().get(index).name(), values.get(index));
    }
    long share = values.isEmpty() ? budget : budget / SHARES;
    TestAnswer answer = judge(given, share / FIRST_TRY);
    if (answer.isUnknown() && retries < budget / 2) {
      long before = spent();
      answer = judge(given, share);
      retries += answer.isUnknown() ? spent() - before : 0;
    }
    tally.merge(answer.truth(), 1, Integer::sum);
    return answer.fails() ? new Finding.Counterexample(named, answer.explanation().get()) : null;
  }

  private TestAnswer judge(Map<FlatTerm.Variable, Datum> given, long steps) {
    return new Judge(interpreter, given, steps, interpreter.spent() + 4 * steps)
        .test(property.claim());
  }
}
