package ndprove.elab.declaration;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.pattern.ProjectionPatterns;
import ndprove.elab.scope.Spelling;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;

/** Tells which function a clause belongs to, before its operators can be grouped. */
final class ClauseHeads {
  private ClauseHeads() {}

  /** The words of a clause's left-hand side; of those in parentheses, only a leading group's. */
  static List<String> wordsOf(Declaration declaration) {
    List<String> words = new ArrayList<>();
    if (declaration instanceof Declaration.Clause clause) {
      collect(clause.left(), words);
    } else if (declaration instanceof Declaration.Broken broken && broken.clause()) {
      for (Expression.Name name : broken.names()) {
        words.add(name.text());
      }
    }
    return words;
  }

  /**
   * The words of each part of a left-hand side that may stand under a field, as f x does in {@code
   * a (f x)}.
   */
  static List<List<String>> wordsUnderField(Expression left, Context context) {
    List<List<String>> found = new ArrayList<>();
    List<String> words = new ArrayList<>();
    collect(left, words);
    if (left instanceof Expression.Sequence sequence
        && words.stream().anyMatch(word -> ProjectionPatterns.isFieldWord(word, context))) {
      for (Argument item : sequence.items()) {
        List<String> inside = new ArrayList<>();
        collect(item.expression(), inside);
        found.add(inside);
        found.addAll(wordsUnderField(item.expression(), context));
      }
    }
    return found;
  }

  private static void collect(Expression left, List<String> words) {
    if (left instanceof Expression.Sequence sequence) {
      for (Argument item : sequence.items()) {
        if (item.isBareName() || words.isEmpty()) {
          collect(item.expression(), words);
        }
      }
    } else if (left instanceof Expression.Name name) {
      words.add(name.text());
    } else {
      words.add(left instanceof Expression.Underscore ? "_" : "");
    }
  }

  /** Whether the words of one of the function's notations occur among these, in order. */
  static boolean useOperator(List<String> words, String function, Spelling spelling) {
    for (Notation notation : spelling.notationsOf(function)) {
      int from = 0;
      for (Notation.Part part : notation.parts()) {
        if (from >= 0 && part instanceof Notation.Word word) {
          int found = words.subList(from, words.size()).indexOf(word.text());
          from = found < 0 ? -1 : from + found + 1;
        }
      }
      if (from >= 0) {
        return true;
      }
    }
    return false;
  }

  static boolean isClause(Declaration declaration) {
    return declaration instanceof Declaration.Clause
        || (declaration instanceof Declaration.Broken broken && broken.clause());
  }
}
