package ndprove.search.auto.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Rewrites facts with each other until each equation is oriented and none simplifies another. */
public final class Saturation {

  /** How often facts may be taken up again after another one has simplified them. */
  private static final int MOST_ROUNDS = 60;

  private final Theory theory;
  private final Logic logic;
  private final List<Fact> settled;
  private final Deque<Fact> pending;
  private final Set<Form> derived = new HashSet<>();
  private @Nullable Form contradiction;

  /** Adds facts to some that are saturated already. */
  public Saturation(Theory theory, List<Fact> saturated, List<Fact> added) {
    this.theory = theory;
    this.logic = theory.logic();
    this.settled = new ArrayList<>(saturated);
    this.pending = new ArrayDeque<>(added);
    int rounds = MOST_ROUNDS + added.size();
    while (rounds-- > 0 && contradiction == null && !pending.isEmpty()) {
      Fact next = pending.removeFirst();
      Form proposition = theory.normalise(next.proposition());
      if (logic.isAbsurd(proposition) || proposition.isFunctionType()) {
        admit(new Fact(proposition, next.proof()));
      } else {
        admit(new Rewriter(theory, settled).rewrite(proposition).forward(next.proof()));
      }
    }
  }

  public List<Fact> facts() {
    return settled;
  }

  /** A proof of anything, if the facts contradict each other. */
  public @Nullable Form contradiction() {
    return contradiction;
  }

  private void admit(Fact fact) {
    Form proposition = fact.proposition();
    if (logic.isAbsurd(proposition)) {
      contradiction = Inference.absurd(fact.proof());
    } else if (!logic.isEquation(proposition)) {
      if (settled.stream().noneMatch(known -> known.proposition().equals(proposition))) {
        settled.add(fact);
      }
    } else if (!Logic.left(proposition).equals(Logic.right(proposition))) {
      if (Logic.left(proposition).isConstructed() && Logic.right(proposition).isConstructed()) {
        fieldsOf(fact, logic).forEach(pending::addFirst);
      } else {
        settle(pointsRight(proposition) ? fact : fact.reversed());
      }
    }
  }

  /** The equations between the fields, from one between two uses of a constructor. */
  public static List<Fact> fieldsOf(Fact fact, Logic logic) {
    Form left = Logic.left(fact.proposition());
    Form right = Logic.right(fact.proposition());
    Symbol constructor = (Symbol) left.head();
    List<Fact> fields = new ArrayList<>();
    for (int field = 0; field < constructor.fields(); field++) {
      int at = constructor.parameters() + field;
      Form equation = logic.equation(left.argument(at), right.argument(at));
      if (equation != null && left.isReplaceable(at) && constructor.isNamed()) {
        Head step = new Inference(Inference.Kind.INJECTIVITY, constructor, field);
        fields.add(new Fact(equation, Form.of(step, fact.proof())));
      }
    }
    return fields;
  }

  private boolean pointsRight(Form equation) {
    Form left = Logic.left(equation);
    Form right = Logic.right(equation);
    if (left.contains(right) || right.contains(left)) {
      return left.contains(right);
    }
    if ((left.local() == null) != (right.local() == null)) {
      return left.local() != null;
    }
    if (left.isConstructed() || right.isConstructed()) {
      return right.isConstructed();
    }
    return theory.ordering().isGreater(left, right);
  }

  private void settle(Fact equation) {
    Form left = Logic.left(equation.proposition());
    for (Fact earlier : List.copyOf(settled)) {
      if (earlier.proposition().contains(left) || waitsFor(earlier, equation)) {
        settled.remove(earlier);
        pending.addLast(earlier);
      }
    }
    settled.add(equation);
    for (Law law : theory.laws().forward()) {
      theory.spend(Budget.MATCH);
      Fact consequence = law.from(equation, theory.normaliser());
      if (consequence != null && derived.add(consequence.proposition())) {
        pending.addLast(consequence);
      }
    }
  }

  // A call that stays folded can be waiting for a value that does not show in it.
  private boolean waitsFor(Fact fact, Fact equation) {
    for (Form part : Forms.parts(fact.proposition())) {
      Form body = part.isCall() ? theory.normaliser().run(part).result() : null;
      if (body != null && Logic.right(equation.proposition()).isConstructed()) {
        List<Fact> others = Forms.plus(settled, equation);
        others.remove(fact);
        return !new Rewriter(theory, others).rewrite(fact.proposition()).links().isEmpty();
      }
    }
    return false;
  }
}
