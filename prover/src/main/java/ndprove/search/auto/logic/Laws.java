package ndprove.search.auto.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;

/** A growing set of laws, filed by the way in which each can be used. */
public final class Laws {
  /**
   * One direction of an equation.
   *
   * @param isOrdered whether it may only be used where it makes the term smaller
   */
  record Direction(Law law, Form from, boolean isReversed, boolean isOrdered) {}

  private final Logic logic;
  private final Ordering ordering;
  private final Map<Head, List<Direction>> directions = new HashMap<>();
  private final List<Law> forward = new ArrayList<>();
  private final List<Law> backward = new ArrayList<>();
  private final List<Law> all = new ArrayList<>();

  public Laws(Logic logic, Ordering ordering) {
    this.logic = logic;
    this.ordering = ordering;
  }

  public void add(Law law) {
    all.add(law);
    Statement statement = law.statement();
    Form conclusion = statement.conclusion();
    if (!logic.isEquation(conclusion)) {
      backward.add(law);
      return;
    }
    Form left = Logic.left(conclusion);
    Form right = Logic.right(conclusion);
    List<Local> variables = statement.variables();
    if (statement.premises().stream().anyMatch(premise -> premise.type().isFunctionType())) {
      backward.add(law);
    } else if (isRigid(left, variables) || isRigid(right, variables)) {
      boolean descends = ordering.isGreater(left, right, variables);
      boolean ascends = ordering.isGreater(right, left, variables);
      if (!ascends && isRigid(left, variables)) {
        file(new Direction(law, left, false, !descends));
      }
      if (!descends && isRigid(right, variables)) {
        file(new Direction(law, right, true, !ascends));
      }
    } else if (statement.premises().size() == 1) {
      Form premise = statement.premises().get(0).type();
      if (logic.isEquation(premise) && Logic.left(premise).isCall()) {
        forward.add(law);
      }
    } else if (left.local() != null && right.local() != null) {
      backward.add(law);
    }
  }

  private static boolean isRigid(Form side, List<Local> variables) {
    return side.head() instanceof Local local
        ? !variables.contains(local)
        : side.head() instanceof Symbol symbol && !symbol.isConstructor();
  }

  private void file(Direction direction) {
    List<Direction> filed =
        directions.computeIfAbsent(direction.from().head(), head -> new ArrayList<>());
    // Laws without premises are cheaper to try, and give shorter proofs.
    int place = filed.size();
    while (place > 0 && cost(filed.get(place - 1)) > cost(direction)) {
      place--;
    }
    filed.add(place, direction);
  }

  private static int cost(Direction direction) {
    return 2 * direction.law().statement().premises().size() + (direction.isOrdered() ? 1 : 0);
  }

  List<Direction> directionsFrom(Head head) {
    return directions.getOrDefault(head, List.of());
  }

  /** Laws that draw an equation about a variable from one fact, as x ≡ y from x == y ≡ true. */
  List<Law> forward() {
    return forward;
  }

  /** Laws that are of no use for rewriting, and are matched against a whole goal. */
  public List<Law> backward() {
    return List.copyOf(backward);
  }

  public List<Law> all() {
    return List.copyOf(all);
  }
}
