package ndprove.elab.error;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Finds the names that a misspelt one is closest to. */
public final class Suggestions {
  private static final int MOST = 3;

  private Suggestions() {}

  /** Lines to add to an error about {@code name}; none if nothing is close. */
  public static List<String> of(String name, Collection<String> candidates) {
    List<String> closest = closest(name, candidates);
    return closest.isEmpty() && runsTogether(name, candidates)
        ? List.of("A name ends only at a space or a bracket: is a space missing inside it?")
        : closest;
  }

  /** A line that says so, if another name differs only in how an accent is typed. */
  public static Optional<String> lookalike(String name, Collection<String> candidates) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    return candidates.stream()
        .filter(other -> !other.equals(name))
        .filter(other -> Normalizer.normalize(other, Normalizer.Form.NFC).equals(composed))
        .findFirst()
        .map(
            other ->
                "A name that looks the same is in scope. One of them has an accent typed as a letter"
                    + " and a combining mark, which are two code points; type both alike.");
  }

  /** A line with the candidates that are closest to {@code name}; none if nothing is close. */
  public static List<String> closest(String name, Collection<String> candidates) {
    String usual = counterpartOf(name);
    if (!usual.isEmpty()
        && (candidates.contains(usual) || candidates.contains("_" + usual + "_"))) {
      return List.of("Did you mean " + usual + "?");
    }
    int[] wanted = name.codePoints().toArray();
    int allowed = wanted.length <= 2 ? 0 : wanted.length <= 5 ? 1 : 2;
    List<String> closest = new ArrayList<>();
    for (String candidate : candidates) {
      int distance =
          candidate.equalsIgnoreCase(name)
              ? 0
              : distance(wanted, candidate.codePoints().toArray(), allowed);
      if (distance < allowed) {
        allowed = distance;
        closest.clear();
      }
      if (distance == allowed && closest.size() < MOST && !candidate.equals(name)) {
        closest.add(candidate);
      }
    }
    return closest.isEmpty()
        ? List.of()
        : List.of("Did you mean " + String.join(" or ", closest) + "?");
  }

  // What users of Agda's standard library, of Haskell or of Curry are likely to type.
  private static String counterpartOf(String name) {
    return switch (name) {
      case "∷" -> "::";
      case "::" -> "∷";
      case "==" -> "≡";
      case "<=" -> "≤";
      case ">=" -> "≥";
      case "Nat", "N" -> "ℕ";
      case "Bool" -> "𝔹";
      case "List" -> "𝕃";
      case "true", "True" -> "tt";
      case "false", "False" -> "ff";
      case "not" -> "~_";
      default -> "";
    };
  }

  private static boolean runsTogether(String name, Collection<String> candidates) {
    for (String symbol : List.of(":", "→", "->", "=", ",")) {
      if (name.contains(symbol) && !name.equals(symbol)) {
        return true;
      }
    }
    for (String candidate : candidates) {
      String word = candidate.replace("_", "");
      if (word.length() < candidate.length()
          && !word.isEmpty()
          && !word.equals("-")
          && !Character.isLetter(word.codePointAt(0))
          && name.length() > word.length()
          && name.contains(word)) {
        return true;
      }
    }
    return name.startsWith("λ") || name.startsWith("∀");
  }

  // Edit distance, counting a swap of neighbours as one edit.
  private static int distance(int[] one, int[] other, int limit) {
    if (Math.abs(one.length - other.length) > limit || one.length > 200) {
      return Integer.MAX_VALUE;
    }
    int[][] table = new int[one.length + 1][other.length + 1];
    for (int row = 0; row <= one.length; row++) {
      for (int column = 0; column <= other.length; column++) {
        if (row == 0 || column == 0) {
          table[row][column] = row + column;
          continue;
        }
        int replace = table[row - 1][column - 1] + (one[row - 1] == other[column - 1] ? 0 : 1);
        int best = Math.min(replace, Math.min(table[row - 1][column], table[row][column - 1]) + 1);
        boolean swapped =
            row > 1
                && column > 1
                && one[row - 1] == other[column - 2]
                && one[row - 2] == other[column - 1];
        table[row][column] = swapped ? Math.min(best, table[row - 2][column - 2] + 1) : best;
      }
    }
    return table[one.length][other.length];
  }
}
