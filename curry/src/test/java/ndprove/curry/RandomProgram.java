package ndprove.curry;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Writes a terminating Curry program whose {@code result} is a list of numbers. It mixes choice,
 * failure, sharing, laziness, overlapping rules and functions as arguments.
 */
final class RandomProgram {
  private static final int FUNCTIONS = 3;

  private final Random random;
  private final List<String> numberFunctions = new ArrayList<>();
  private final List<String> listFunctions = new ArrayList<>();
  private int variables;

  /** The expressions of each type that need no further parts. */
  private record Atoms(List<String> numbers, List<String> lists) {
    Atoms withNumber(String atom) {
      return new Atoms(twice(atom, numbers), lists);
    }

    Atoms withList(String atom) {
      return new Atoms(numbers, twice(atom, lists));
    }

    private static List<String> twice(String atom, List<String> others) {
      return Stream.concat(Stream.of(atom, atom), others.stream()).toList();
    }
  }

  private RandomProgram(long seed) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
  }

  static String of(long seed) {
    return new RandomProgram(seed).program("result");
  }

  /** Its {@code result} goes through set functions. */
  static String withSets(long seed) {
    RandomProgram random = new RandomProgram(seed);
    String program = random.program("plain");
    Atoms atoms = new Atoms(List.of("Z", "(S Z)"), List.of("[]", "[S Z, Z]"));
    String arguments = random.number(1, atoms) + " " + random.list(1, atoms);
    String search = "(set2 f%d %s)".formatted(random.random.nextInt(FUNCTIONS), arguments);
    return "import Control.Search.SetFunctions\n"
        + program
        + "result :: [Nat]\nresult = "
        + random.pick(
            List.of(
                "chooseValue (set0 plain)",
                "if isEmpty " + search + " then [] else [Z]",
                "[chooseValue (set2 f0 " + arguments + ")]"))
        + "\n";
  }

  private String program(String result) {
    StringBuilder text = new StringBuilder(guardedRules());
    Atoms constants = new Atoms(List.of("Z", "(S Z)"), List.of("[]", "[S Z, Z]"));
    for (int index = 0; index < FUNCTIONS; index++) {
      boolean givesList = index > 0 && random.nextBoolean();
      String name = "f" + index;
      Atoms base = constants.withNumber("n");
      Atoms step = base.withNumber("x").withList("xs");
      String again = "(" + name + " " + pick(List.of("n", "x", "(S n)")) + " xs)";
      step = givesList ? step.withList(again) : step.withNumber(again);
      text.append("%s :: Nat -> [Nat] -> %s\n".formatted(name, givesList ? "[Nat]" : "Nat"));
      if (random.nextInt(6) > 0) {
        String pattern = pick(List.of("[]", "[]", "_"));
        text.append("%s n %s = %s\n".formatted(name, pattern, any(givesList, 1, base)));
      }
      text.append("%s n (x:xs) = %s\n".formatted(name, any(givesList, 2, step)));
      (givesList ? listFunctions : numberFunctions).add(name);
    }
    String last = "(f" + (FUNCTIONS - 1) + " " + number(1, constants) + " [S Z, Z])";
    String tail = listFunctions.contains("f" + (FUNCTIONS - 1)) ? last : "[" + last + "]";
    return text
        + "%s :: [Nat]\n%s = %s : %s\n".formatted(result, result, number(2, constants), tail);
  }

  /** Rules on integers, which may or may not exclude each other and cover all cases. */
  private String guardedRules() {
    StringBuilder text = new StringBuilder("g :: Int -> Int -> Nat\n");
    for (int rule = 0; rule < 2 + random.nextInt(2); rule++) {
      if (random.nextInt(4) == 0) {
        text.append("g %s = %d\n".formatted(pick(List.of("0 _", "_ 0", "1 _", "0 1")), rule));
      } else {
        String other = random.nextBoolean() ? "" : " | " + comparison() + " = 0";
        text.append("g a b | %s = %d%s\n".formatted(comparison(), rule, other));
      }
    }
    return text.toString();
  }

  private String comparison() {
    String test =
        pick(List.of("a", "a", "b"))
            + pick(List.of(" < ", " <= ", " == ", " /= ", " > ", " >= "))
            + pick(List.of("0", "0", "1", "b"));
    return random.nextInt(5) > 0 ? test : test + pick(List.of(" && ", " || ")) + comparison();
  }

  private String integer() {
    return pick(List.of("0", "0", "1", "1", "2", "(-1)", "(0 ? 1)", "failed"));
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  private String any(boolean list, int depth, Atoms atoms) {
    if (depth == 0) {
      return pick(list ? atoms.lists() : atoms.numbers());
    }
    int below = depth - 1;
    String x = "v" + variables++;
    List<String> functions = list ? listFunctions : numberFunctions;
    return switch (random.nextInt(12)) {
      case 0, 1 -> "(%s ? %s)".formatted(any(list, below, atoms), any(list, below, atoms));
      case 2 ->
          "(let %s = %s in %s)"
              .formatted(x, number(depth, atoms), any(list, below, atoms.withNumber(x)));
      case 3 ->
          "(if leq %s %s then %s else %s)"
              .formatted(
                  number(below, atoms),
                  number(0, atoms),
                  any(list, below, atoms),
                  random.nextInt(3) == 0 ? "failed" : any(list, below, atoms));
      case 4 ->
          "(case %s of { Z -> %s; S %s -> %s })"
              .formatted(
                  number(below, atoms),
                  any(list, below, atoms),
                  x,
                  any(list, below, atoms.withNumber(x)));
      case 5, 6 ->
          functions.isEmpty()
              ? any(list, below, atoms)
              : "(%s %s %s)".formatted(pick(functions), number(below, atoms), list(below, atoms));
      default -> list ? listOperation(below, atoms, x) : numberOperation(below, atoms);
    };
  }

  private String number(int depth, Atoms atoms) {
    return any(false, depth, atoms);
  }

  private String list(int depth, Atoms atoms) {
    return any(true, depth, atoms);
  }

  private String numberOperation(int depth, Atoms atoms) {
    return switch (random.nextInt(9)) {
      case 8 -> "(g %s %s)".formatted(integer(), integer());
      case 0 -> "(head %s)".formatted(list(depth, atoms));
      case 1 -> "(const %s %s)".formatted(number(depth, atoms), list(depth, atoms));
      case 2 -> "(foldr add Z %s)".formatted(list(depth, atoms));
      case 3 -> "(mul %s %s)".formatted(number(0, atoms), number(depth, atoms));
      case 4, 5 -> "(S %s)".formatted(number(depth, atoms));
      default -> "(add %s %s)".formatted(number(depth, atoms), number(depth, atoms));
    };
  }

  private String listOperation(int depth, Atoms atoms, String x) {
    return switch (random.nextInt(6)) {
      case 0 -> "(map (add %s) %s)".formatted(number(depth, atoms), list(depth, atoms));
      case 1 ->
          "(map (\\%s -> %s) %s)".formatted(x, number(depth, atoms.withNumber(x)), list(0, atoms));
      case 2 -> "(filter (leq %s) %s)".formatted(number(depth, atoms), list(depth, atoms));
      case 3 -> "(%s ++ %s)".formatted(list(depth, atoms), list(depth, atoms));
      default -> "(%s : %s)".formatted(number(depth, atoms), list(depth, atoms));
    };
  }
}
