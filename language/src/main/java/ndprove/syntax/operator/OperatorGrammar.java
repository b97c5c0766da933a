package ndprove.syntax.operator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/** The words of one sequence, and the rules of just those operators whose words it has. */
final class OperatorGrammar {
  private final List<OperatorWord> words;
  private final Map<String, List<OperatorRule>> rules = new LinkedHashMap<>();
  private final Set<String> laterWords = new HashSet<>();
  private final Set<String> reserved = new HashSet<>();
  private final Set<Notation> incomplete = new LinkedHashSet<>();
  private final List<Double> levels = new ArrayList<>();

  private OperatorGrammar(List<OperatorWord> words) {
    this.words = words;
  }

  /** Null if no item is a word of an operator. */
  static @Nullable OperatorGrammar of(List<Argument> items, OperatorTable table) {
    List<OperatorWord> words = new ArrayList<>(items.size());
    Map<String, List<Notation>> found = new LinkedHashMap<>();
    for (Argument item : items) {
      if (!item.isBareName()) {
        words.add(OperatorWord.whole(item, null));
        continue;
      }
      Expression.Name name = (Expression.Name) item.expression();
      if (name.text().indexOf('_') < 0) {
        words.add(OperatorWord.whole(item, name.text()));
        lookUp(name.text(), table, found);
        continue;
      }
      List<OperatorWord> section =
          table.inPattern() || table.isName(name.text()) ? List.of() : OperatorWord.cut(item, name);
      boolean known = false;
      for (OperatorWord word : section) {
        known |= lookUp(Objects.requireNonNull(word.text()), table, found);
      }
      // With an underscore at both ends it is a whole name, which is reported as not in scope.
      boolean whole = name.base().startsWith("_") && name.base().endsWith("_");
      words.addAll(
          known && !(whole && section.size() == 1)
              ? section
              : List.of(OperatorWord.whole(item, null)));
    }
    if (found.isEmpty()) {
      return null;
    }
    OperatorGrammar grammar = new OperatorGrammar(words);
    grammar.addRules(found, table);
    return grammar;
  }

  private static boolean lookUp(
      String word, OperatorTable table, Map<String, List<Notation>> found) {
    if (found.containsKey(word)) {
      return true;
    }
    List<Notation> notations = table.notationsWith(word);
    if (!notations.isEmpty()) {
      found.put(word, notations);
    }
    return !notations.isEmpty();
  }

  private void addRules(Map<String, List<Notation>> found, OperatorTable table) {
    Set<String> present = new HashSet<>();
    boolean sections = false;
    for (OperatorWord word : words) {
      if (word.text() != null) {
        present.add(word.text());
      }
      sections |= word.leading() || word.trailing();
    }
    for (Map.Entry<String, List<Notation>> entry : found.entrySet()) {
      String word = entry.getKey();
      String qualifier = word.substring(0, word.lastIndexOf('.') + 1);
      for (Notation notation : merged(entry.getValue())) {
        OperatorRule rule = new OperatorRule(notation, qualifier, null, false, false);
        // A stray later word, such as the ∈ of Σ[ x ∈ A ], is better reported as not in scope.
        if (table.inPattern() || rule.firstWord().equals(word)) {
          reserve(word, table);
        }
        List<String> own = notation.words();
        if (!present.contains(rule.firstWord())
            || !present.containsAll(own.subList(1, own.size()))) {
          incomplete.add(notation);
        } else if (rule.firstWord().equals(word) && !(table.inPattern() && binds(notation))) {
          Expression.Meaning meaning = table.meaningOf(qualifier + notation.name(), notation);
          add(new OperatorRule(notation, qualifier, meaning, false, false), sections, table);
        }
      }
    }
    Collections.sort(levels);
  }

  private void add(OperatorRule rule, boolean sections, OperatorTable table) {
    Notation notation = rule.notation();
    List<OperatorRule> variants =
        rules.computeIfAbsent(rule.firstWord(), word -> new ArrayList<>());
    variants.add(rule);
    if (sections && notation.equals(Notation.of(notation.name(), notation.fixity()))) {
      if (notation.opensLeft()) {
        variants.add(rule.section(true, false));
      }
      if (notation.opensRight()) {
        variants.add(rule.section(false, true));
      }
      if (notation.opensLeft() && notation.opensRight()) {
        variants.add(rule.section(true, true));
      }
    }
    List<Notation.Part> parts = notation.parts();
    for (Notation.Part part : parts.subList(notation.opensLeft() ? 2 : 1, parts.size())) {
      if (part instanceof Notation.Word later) {
        laterWords.add(later.text());
        reserve(later.text(), table);
      }
    }
    if (!levels.contains(notation.fixity().level())) {
      levels.add(notation.fixity().level());
    }
  }

  private void reserve(String word, OperatorTable table) {
    if (!table.isName(word)) {
      reserved.add(word);
    }
  }

  private static boolean binds(Notation notation) {
    return notation.parts().stream().anyMatch(Notation.Bound.class::isInstance);
  }

  /**
   * Overloaded constructors share a notation. As in Agda, those of one level count as one operator,
   * and one without a fixity joins the others if they all have the same level.
   */
  private static List<Notation> merged(List<Notation> notations) {
    if (notations.size() == 1) {
      return notations;
    }
    List<Notation> merged = new ArrayList<>();
    for (Notation notation : notations) {
      Notation one =
          new Notation(notation.name(), mergedFixity(notation, notations), notation.parts());
      if (!merged.contains(one)) {
        merged.add(one);
      }
    }
    return merged;
  }

  private static Fixity mergedFixity(Notation notation, List<Notation> all) {
    List<Fixity> declared = new ArrayList<>();
    Set<Double> declaredLevels = new HashSet<>();
    for (Notation other : all) {
      if (other.name().equals(notation.name())
          && other.parts().equals(notation.parts())
          && !other.fixity().equals(Fixity.DEFAULT)) {
        declared.add(other.fixity());
        declaredLevels.add(other.fixity().level());
      }
    }
    Fixity own = declaredLevels.size() == 1 ? declared.get(0) : notation.fixity();
    for (Fixity other : declared) {
      if (other.level() == own.level() && other.associativity() != own.associativity()) {
        return new Fixity(Fixity.Associativity.NONE, own.level());
      }
    }
    return own;
  }

  List<OperatorWord> words() {
    return words;
  }

  /** The levels in use, the loosest first. */
  List<Double> levels() {
    return levels;
  }

  /** The rules whose first word stands at this position. */
  List<OperatorRule> rulesAt(int position) {
    String text = position < words.size() ? words.get(position).text() : null;
    return text == null ? List.of() : rules.getOrDefault(text, List.of());
  }

  /** Whether the sequence ends here, or the word here may continue an operator under way. */
  boolean mayCloseAt(int position) {
    return position == words.size() || laterWords.contains(words.get(position).text());
  }

  /** Whether the item at this position can stand by itself. */
  boolean isOperand(int position) {
    OperatorWord word = words.get(position);
    return !word.leading() && !word.joined() && !word.trailing() && !reserved.contains(word.text());
  }

  /** The notations all of whose words are present. */
  Set<Notation> usable() {
    Set<Notation> usable = new LinkedHashSet<>();
    for (List<OperatorRule> variants : rules.values()) {
      for (OperatorRule rule : variants) {
        usable.add(rule.notation());
      }
    }
    return usable;
  }

  /** The notations of which only some words are present. */
  Set<Notation> incomplete() {
    return incomplete;
  }
}
