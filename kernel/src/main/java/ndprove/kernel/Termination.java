package ndprove.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The size-change principle: every loop of calls must shrink some argument when it is repeated. */
final class Termination {
  private final int depth;
  private final List<CallPath> calls = new ArrayList<>();
  private final List<CallPath> paths = new ArrayList<>();
  private final Map<List<Constant>, List<CallPath>> byEnds = new HashMap<>();

  Termination(int depth) {
    this.depth = depth;
  }

  /** Adds a call, and refuses it if it closes a loop that need not end. */
  void add(Global caller, Global call) {
    CallPath added = CallPath.of(caller, call, depth);
    calls.add(added);
    Deque<CallPath> pending = new ArrayDeque<>();
    pending.add(added);
    for (CallPath path : paths) {
      if (path.to() == added.from()) {
        pending.add(path.then(added, depth));
      }
    }
    while (!pending.isEmpty()) {
      Interrupted.poll();
      CallPath path = pending.removeFirst();
      if (!isCovered(path)) {
        keep(path);
        for (CallPath next : calls) {
          if (path.to() == next.from()) {
            pending.add(path.then(next, depth));
          }
        }
      }
    }
  }

  // If a path that knows less is harmless, then so is this one, and so are its extensions.
  private boolean isCovered(CallPath path) {
    for (CallPath known : withEndsOf(path)) {
      if (known.isNoBetterThan(path)) {
        return true;
      }
    }
    return false;
  }

  private void keep(CallPath path) {
    if (path.from() == path.to() && !path.descends()) {
      throw new Refusal(
          Refusal.Reason.TERMINATION,
          path.from() + " calls itself with no argument getting smaller",
          path.calls(),
          path.from());
    }
    paths.add(path);
    withEndsOf(path).add(path);
  }

  private List<CallPath> withEndsOf(CallPath path) {
    return byEnds.computeIfAbsent(List.of(path.from(), path.to()), ends -> new ArrayList<>());
  }
}
