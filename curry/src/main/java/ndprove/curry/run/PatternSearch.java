package ndprove.curry.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import ndprove.curry.run.Derivation.Choices;
import org.jspecify.annotations.Nullable;

/**
 * Matches one functional pattern. Most ways to narrow a pattern fail at once, and a derivation of
 * its own for each would repeat all that came before. So they are tried here by backtracking, and
 * only those that match become derivations.
 */
final class PatternSearch {
  /** The parts that are still to be matched, the next one first. */
  private record Goals(Node term, Node argument, @Nullable Goals rest) {}

  /** Choices to try, and the state before the step that makes them. */
  private record Branch(Choices choices, Goals goals, Machine.State state) {}

  private final Machine machine;
  private final Derivation derivation;
  private final int pattern;
  private final Deque<Branch> open = new ArrayDeque<>();
  private final List<Choices> matching = new ArrayList<>();

  PatternSearch(Machine machine, int pattern) {
    this.machine = machine;
    this.derivation = machine.derivation;
    this.pattern = pattern;
  }

  void match(Node term, Node argument) {
    Goals goals = new Goals(term, argument, null);
    while (goals != null && derivation.isRepeating()) {
      goals = step(goals);
    }
    if (goals != null && !search(goals)) {
      while (goals != null) {
        goals = step(goals);
      }
    }
  }

  private @Nullable Goals step(Goals goals) {
    List<Goals> parts = new ArrayList<>();
    machine.narrowing.matchHead(
        pattern,
        goals.term(),
        goals.argument(),
        (term, argument) -> parts.add(new Goals(term, argument, null)));
    Goals rest = goals.rest();
    for (int index = parts.size() - 1; index >= 0; index--) {
      rest = new Goals(parts.get(index).term(), parts.get(index).argument(), rest);
    }
    return rest;
  }

  /** Whether the match is made. If not, the derivation is set to repeat the first one found. */
  private boolean search(Goals goals) {
    Consumer<Choices> outer = derivation.untried;
    machine.trail.open();
    try {
      Machine.State start = machine.state();
      open.push(new Branch(derivation.made(), goals, start));
      while (!open.isEmpty()) {
        if (succeeds(open.pop()) && open.isEmpty() && matching.size() == 1) {
          matching.clear();
          return true;
        }
      }
      if (matching.isEmpty()) {
        throw Stop.failed();
      }
      machine.resume(start, matching.remove(0));
      return false;
    } finally {
      machine.trail.close();
      derivation.untried = outer;
      matching.forEach(outer);
      open.forEach(branch -> outer.accept(branch.choices()));
    }
  }

  private boolean succeeds(Branch branch) {
    machine.resume(branch.state(), branch.choices());
    try {
      for (Goals rest = branch.goals(); rest != null; rest = step(rest)) {
        Goals goals = rest;
        Machine.State state = machine.state();
        derivation.untried = choices -> open.push(new Branch(choices, goals, state));
      }
      matching.add(derivation.made());
      return true;
    } catch (Stop stop) {
      if (stop.reason == Stop.Reason.EXHAUSTED) {
        throw stop;
      } else if (stop.reason == Stop.Reason.UNDECIDED) {
        // Its own derivation will get as far, and report it.
        matching.add(derivation.made());
      }
      return false;
    }
  }
}
