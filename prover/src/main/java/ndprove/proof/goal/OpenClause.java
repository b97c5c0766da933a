package ndprove.proof.goal;

import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.kernel.Binder;
import org.jspecify.annotations.Nullable;

/**
 * The left-hand side of a clause whose whole right-hand side is a goal.
 *
 * @param variables the names that its patterns bind, from left to right
 * @param facts the hypotheses in its {@code where}, which a {@code with} can make variables of
 * @param plain whether it is the only clause of its lemma, and has nothing but those variables
 * @param rewritten whether it has a {@code rewrite}, after which its patterns cannot be split
 * @param extendable whether it can take more patterns, along with the clauses that it is under
 * @param patternsEnd the goal before its first {@code with} or {@code rewrite}, if it has one
 */
public record OpenClause(
    List<Binder> variables,
    Vector<String> facts,
    boolean plain,
    boolean rewritten,
    boolean extendable,
    @Nullable Goal patternsEnd) {

  public static final OpenClause EMPTY =
      new OpenClause(List.of(), Vector.empty(), true, false, true, null);

  public boolean binds(String name) {
    return variables.stream().anyMatch(variable -> variable.name().equals(name));
  }

  public OpenClause taking(List<Binder> more) {
    List<Binder> all = new ArrayList<>(variables);
    more.stream().filter(variable -> !variable.name().equals("_")).forEach(all::add);
    boolean named = all.size() == variables.size() + more.size();
    return new OpenClause(all, facts, plain && named, rewritten, extendable, patternsEnd);
  }

  /** With a fact that has no signature, as stated at the goal. */
  public OpenClause naming(String fact, Goal at) {
    return new OpenClause(variables, facts.append(fact), false, rewritten, extendable, endAt(at));
  }

  public OpenClause stating(String fact) {
    return new OpenClause(variables, facts.append(fact), false, rewritten, false, patternsEnd);
  }

  /** With a variable that is no hypothesis any more, and that a recursive call could not pass. */
  public OpenClause hiding() {
    return new OpenClause(variables, facts, false, rewritten, extendable, patternsEnd);
  }

  public OpenClause rewriting(Goal at) {
    return new OpenClause(variables, facts, false, true, extendable, endAt(at));
  }

  /** With these names in the place of a variable; {@code alone} if there is no other case. */
  public OpenClause splitting(String variable, List<String> names, boolean alone) {
    boolean stillExtendable = extendable && (alone || patternsEnd == null);
    return new OpenClause(
        rebinding(variable, names), facts, false, rewritten, stillExtendable, patternsEnd);
  }

  /** A clause under a {@code with} at the goal; {@code alone} if nothing else is, nor a where. */
  public OpenClause branch(List<String> names, boolean alone, Goal at) {
    return new OpenClause(
        rebinding(null, names), Vector.empty(), false, false, extendable && alone, endAt(at));
  }

  private Goal endAt(Goal at) {
    return Objects.requireNonNullElse(patternsEnd, at);
  }

  /** The names go where the variable was, or else to the end. */
  private List<Binder> rebinding(@Nullable String replaced, List<String> names) {
    List<Binder> added = names.stream().map(name -> new Binder(name, false)).toList();
    List<Binder> all = new ArrayList<>();
    for (Binder variable : variables) {
      if (variable.name().equals(replaced)) {
        all.addAll(added);
      } else if (!names.contains(variable.name())) {
        all.add(variable);
      }
    }
    all.addAll(replaced == null ? added : List.of());
    return all;
  }
}
