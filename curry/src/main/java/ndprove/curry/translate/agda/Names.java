package ndprove.curry.translate.agda;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.syntax.token.Words;

/** Hands out legal Agda names that differ from each other and from all that is imported. */
public final class Names {
  private static final String SYMBOLS = "~!@#$%^&*+-=<>?./|\\:";

  private final Set<String> taken = new HashSet<>(List.of("Prop"));

  public Names() {
    Imports.names().forEach(this::take);
  }

  private void take(String name) {
    taken.add(name);
    // A variable that is spelled like a part of an operator makes expressions ambiguous.
    taken.addAll(List.of(name.split("_", -1)));
  }

  /** A top-level name. A Curry operator becomes an infix operator if {@code infix} allows. */
  public AgdaName global(String wanted, boolean infix) {
    boolean operator = infix && wanted.chars().allMatch(letter -> SYMBOLS.indexOf(letter) >= 0);
    String word = unused(legible(wanted));
    String name = operator ? "_" + word + "_" : word;
    take(name);
    return new AgdaName(name);
  }

  private String unused(String word) {
    String name = word;
    for (int number = 1; !isFree(name); number++) {
      name = word + "′" + (number == 1 ? "" : number);
    }
    return name;
  }

  /** A name for a variable, which hides no global and none of the variables in scope. */
  String local(String hint, Collection<String> inScope) {
    String word = legible(hint);
    String name = unused(word);
    for (int number = 1; inScope.contains(name) || !isFree(name); number++) {
      name = word + number;
    }
    return name;
  }

  private boolean isFree(String name) {
    // Agda reads every name that starts with Set or Prop and goes on in digits as a sort.
    return !taken.contains(name) && Words.isName(name) && !name.matches("(Set|Prop)[0-9]*");
  }

  private static String legible(String text) {
    StringBuilder name = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char letter = text.charAt(index);
      boolean inWord = index > 0 && Character.isLetterOrDigit(text.charAt(index - 1));
      name.append(
          switch (letter) {
            case '_', ' ' -> index > 0 && !name.toString().endsWith("-") ? "-" : "‿";
            case '.' -> inWord ? "-" : "∙";
            case '@' -> "＠";
            case '\\' -> "∖";
            case '-' -> name.toString().endsWith("-") ? "−" : "-";
            default -> String.valueOf(letter);
          });
    }
    return Words.isName(name + "′") ? name.toString() : "x";
  }
}
