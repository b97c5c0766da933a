package ndprove.syntax.operator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.kernel.Interrupted;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the readings of a sequence, by the precedence grammar of Danielsson and Norell that Agda
 * uses. Results are remembered by level and position. One that the next word cannot follow is
 * dropped at once, which keeps long chains linear; two with the same extent are enough to tell an
 * ambiguity.
 */
final class OperatorChart {
  /** An expression that ends before the word at {@code end}. */
  private record Reading(Expression expression, int end) {}

  /** The words of a rule, which end before {@code end}, and the operands between them. */
  private record Match(OperatorRule rule, int start, List<@Nullable Expression> inner, int end) {}

  /** Arguments, the last first. */
  private record Spine(@Nullable Spine earlier, @Nullable Argument last, int end) {}

  private final OperatorGrammar grammar;
  private final List<OperatorWord> words;
  private final int levels;
  private final @Nullable OperatorTable heads;
  private final Map<Integer, List<Reading>> atLevel = new HashMap<>();
  private final Map<Integer, List<Reading>> nestedRight = new HashMap<>();
  private final Map<Integer, List<Match>> matches = new HashMap<>();

  /** With {@code heads}, only its names may be applied to arguments, as in a pattern. */
  OperatorChart(OperatorGrammar grammar, @Nullable OperatorTable heads) {
    this.grammar = grammar;
    this.words = grammar.words();
    this.levels = grammar.levels().size();
    this.heads = heads;
  }

  List<Expression> expressions() {
    return complete(level(0, 0));
  }

  /** The readings of the whole sequence as arguments of {@code head}. */
  List<Expression> applicationsOf(Expression head) {
    List<Reading> readings = new ArrayList<>();
    applyTo(new Reading(head, 0), 0, readings);
    return complete(readings);
  }

  private List<Expression> complete(List<Reading> readings) {
    List<Expression> complete = new ArrayList<>();
    for (Reading reading : readings) {
      if (reading.end() == words.size()) {
        complete.add(reading.expression());
      }
    }
    return complete;
  }

  // The readings from `start` whose outermost operator has this level or a tighter one.
  private List<Reading> level(int level, int start) {
    if (start == words.size()) {
      return List.of();
    }
    int key = start * (levels + 1) + level;
    List<Reading> readings = atLevel.get(key);
    if (readings == null) {
      Interrupted.poll();
      readings = level == levels ? applications(start) : operators(level, start);
      atLevel.put(key, readings);
    }
    return readings;
  }

  private List<Reading> operators(int level, int start) {
    List<Reading> readings = new ArrayList<>(2);
    List<Reading> tighter = level(level + 1, start);
    for (Reading left : tighter) {
      for (Match match : matchesAt(left.end())) {
        OperatorRule rule = match.rule();
        if (hasLevel(rule, level) && rule.takesLeft() && !rule.nestsLeft() && !rule.nestsRight()) {
          for (Reading right : level(level + 1, match.end())) {
            keep(build(start, left, match, right), level, readings);
          }
        }
      }
    }
    for (Reading reading : nestedRight(level, start)) {
      add(reading, readings);
    }
    // This list grows while it is read: each reading may be the left operand of a longer one.
    List<Reading> lefts = new ArrayList<>(tighter);
    Map<Integer, Integer> countByEnd = new HashMap<>();
    for (int index = 0; index < lefts.size(); index++) {
      Reading left = lefts.get(index);
      keep(left, level, readings);
      for (Reading longer : extendLeft(level, start, left)) {
        if (longer != null && countByEnd.merge(longer.end(), 1, Integer::sum) <= 2) {
          lefts.add(longer);
        }
      }
    }
    return readings;
  }

  private List<@Nullable Reading> extendLeft(int level, int start, Reading left) {
    List<@Nullable Reading> longer = new ArrayList<>(1);
    for (Match match : matchesAt(left.end())) {
      if (!hasLevel(match.rule(), level) || !match.rule().nestsLeft()) {
        continue;
      }
      if (!match.rule().takesRight()) {
        longer.add(build(start, left, match, null));
        continue;
      }
      for (Reading right : level(level + 1, match.end())) {
        longer.add(build(start, left, match, right));
      }
    }
    return longer;
  }

  // The readings whose outermost operator is a prefix or right-associative one of this level.
  private List<Reading> nestedRight(int level, int start) {
    int key = start * levels + level;
    List<Reading> readings = nestedRight.get(key);
    if (readings == null) {
      readings = new ArrayList<>(1);
      extendRight(level, start, null, readings);
      for (Reading left : level(level + 1, start)) {
        extendRight(level, start, left, readings);
      }
      nestedRight.put(key, readings);
    }
    return readings;
  }

  private void extendRight(int level, int start, @Nullable Reading left, List<Reading> into) {
    for (Match match : matchesAt(left == null ? start : left.end())) {
      OperatorRule rule = match.rule();
      if (hasLevel(rule, level) && rule.nestsRight() && rule.takesLeft() == (left != null)) {
        for (Reading right : level(level + 1, match.end())) {
          keep(build(start, left, match, right), level, into);
        }
        for (Reading right : nestedRight(level, match.end())) {
          keep(build(start, left, match, right), level, into);
        }
      }
    }
  }

  private List<Reading> applications(int start) {
    List<Reading> readings = new ArrayList<>(1);
    for (Spine head : closedAt(null, start)) {
      Argument function = Objects.requireNonNull(head.last());
      if (!function.hidden()) {
        applyTo(new Reading(function.expression(), head.end()), start, readings);
      }
    }
    return readings;
  }

  private void applyTo(Reading head, int start, List<Reading> into) {
    boolean applicable =
        heads == null
            || !(head.expression() instanceof Expression.Name name)
            || heads.isName(name.text());
    List<Spine> spines = new ArrayList<>();
    spines.add(new Spine(null, null, head.end()));
    Map<Integer, Integer> countByEnd = new HashMap<>();
    for (int index = 0; index < spines.size(); index++) {
      Spine spine = spines.get(index);
      if (mayEndAt(spine.end(), levels)) {
        add(index == 0 ? head : application(start, head.expression(), spine), into);
      }
      if (applicable) {
        for (Spine longer : closedAt(spine, spine.end())) {
          if (countByEnd.merge(longer.end(), 1, Integer::sum) <= 2) {
            spines.add(longer);
          }
        }
      }
    }
  }

  private Reading application(int start, Expression head, Spine spine) {
    List<Argument> arguments = new ArrayList<>();
    for (Spine at = spine; at != null && at.last() != null; at = at.earlier()) {
      arguments.add(at.last());
    }
    Collections.reverse(arguments);
    return new Reading(
        new Expression.Application(span(start, spine.end()), head, arguments), spine.end());
  }

  // Extends a spine by a single item, or by a closed operator such as `[ x ]`.
  private List<Spine> closedAt(@Nullable Spine earlier, int start) {
    List<Spine> spines = new ArrayList<>(1);
    if (start < words.size() && grammar.isOperand(start)) {
      spines.add(new Spine(earlier, words.get(start).item(), start + 1));
    }
    for (Match match : matchesAt(start)) {
      boolean closed = !match.rule().takesLeft() && !match.rule().takesRight();
      Reading reading = closed ? build(start, null, match, null) : null;
      if (reading != null) {
        spines.add(new Spine(earlier, Argument.explicit(reading.expression()), reading.end()));
      }
    }
    return spines;
  }

  private List<Match> matchesAt(int start) {
    List<OperatorRule> rules = grammar.rulesAt(start);
    if (rules.isEmpty()) {
      return List.of();
    }
    List<Match> found = matches.get(start);
    if (found == null) {
      found = new ArrayList<>(1);
      for (OperatorRule rule : rules) {
        if (words.get(start).leading() == rule.omitsLeft()) {
          int firstWord = rule.notation().opensLeft() ? 1 : 0;
          continueMatch(new Match(rule, start, List.of(), start + 1), firstWord + 1, found);
        }
      }
      matches.put(start, found);
    }
    return found;
  }

  // The match has just passed a word, and `next` is the index of the part after that word.
  private void continueMatch(Match match, int next, List<Match> into) {
    List<Notation.Part> parts = match.rule().notation().parts();
    OperatorWord passed = words.get(match.end() - 1);
    if (next == parts.size() - (match.rule().notation().opensRight() ? 1 : 0)) {
      if (!passed.joined() && passed.trailing() == match.rule().omitsRight()) {
        into.add(match);
      }
    } else if (passed.trailing()) {
      return;
    } else if (parts.get(next) instanceof Notation.Word) {
      matchWord(match, match.inner(), match.end(), next, into);
    } else if (passed.joined()) {
      matchWord(match, appended(match.inner(), null), match.end(), next + 1, into);
    } else {
      for (Reading inner : level(0, match.end())) {
        matchWord(match, appended(match.inner(), inner.expression()), inner.end(), next + 1, into);
      }
    }
  }

  private void matchWord(
      Match match, List<@Nullable Expression> inner, int position, int part, List<Match> into) {
    String wanted = ((Notation.Word) match.rule().notation().parts().get(part)).text();
    if (position < words.size()
        && wanted.equals(words.get(position).text())
        && !words.get(position).leading()) {
      continueMatch(new Match(match.rule(), match.start(), inner, position + 1), part + 1, into);
    }
  }

  private @Nullable Reading build(
      int start, @Nullable Reading left, Match match, @Nullable Reading right) {
    List<@Nullable Expression> operands = new ArrayList<>();
    if (match.rule().notation().opensLeft()) {
      operands.add(left == null ? null : left.expression());
    }
    operands.addAll(match.inner());
    operands.add(right == null ? null : right.expression());
    int end = right == null ? match.end() : right.end();
    Span word = words.get(match.start()).item().span();
    Expression built = match.rule().build(span(start, end), word, operands);
    return built == null ? null : new Reading(built, end);
  }

  private void keep(@Nullable Reading reading, int level, List<Reading> into) {
    if (reading != null && mayEndAt(reading.end(), level)) {
      add(reading, into);
    }
  }

  // Only a looser operator, or the next word of an enclosing one, can follow a finished operand.
  private boolean mayEndAt(int position, int level) {
    for (OperatorRule rule : grammar.rulesAt(position)) {
      if (rule.takesLeft() && grammar.levels().indexOf(rule.notation().fixity().level()) < level) {
        return true;
      }
    }
    return grammar.mayCloseAt(position);
  }

  private boolean hasLevel(OperatorRule rule, int level) {
    return rule.notation().fixity().level() == grammar.levels().get(level);
  }

  private Span span(int start, int end) {
    return words.get(start).item().span().to(words.get(end - 1).item().span());
  }

  private static void add(Reading reading, List<Reading> into) {
    int same = 0;
    for (Reading known : into) {
      same += known.end() == reading.end() ? 1 : 0;
    }
    if (same < 2) {
      into.add(reading);
    }
  }

  private static List<@Nullable Expression> appended(
      List<@Nullable Expression> operands, @Nullable Expression last) {
    List<@Nullable Expression> all = new ArrayList<>(operands);
    all.add(last);
    return all;
  }
}
