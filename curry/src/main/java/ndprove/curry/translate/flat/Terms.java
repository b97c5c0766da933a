package ndprove.curry.translate.flat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import ndprove.curry.translate.flat.Term.Apply;
import ndprove.curry.translate.flat.Term.Branch;
import ndprove.curry.translate.flat.Term.Build;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Term.Case;
import ndprove.curry.translate.flat.Term.Choice;
import ndprove.curry.translate.flat.Term.Lambda;
import ndprove.curry.translate.flat.Term.Let;
import ndprove.curry.translate.flat.Term.Literal;
import ndprove.curry.translate.flat.Term.Local;

/** Traversals of terms. */
public final class Terms {
  private Terms() {}

  /** The immediate subterms. */
  public static List<Term> children(Term term) {
    if (term instanceof Build build) {
      return build.arguments();
    } else if (term instanceof Call call) {
      return call.arguments();
    } else if (term instanceof Apply apply) {
      return joined(List.of(apply.function()), apply.arguments());
    } else if (term instanceof Lambda lambda) {
      return List.of(lambda.body());
    } else if (term instanceof Let let) {
      return List.of(let.value(), let.body());
    } else if (term instanceof Choice choice) {
      return List.of(choice.left(), choice.right());
    } else if (term instanceof Case split) {
      List<Term> parts = new ArrayList<>(List.of(split.subject()));
      split.branches().forEach(branch -> parts.add(branch.body()));
      return parts;
    }
    return List.of();
  }

  /** The term with other {@link #children}. */
  public static Term withChildren(Term term, List<Term> parts) {
    if (term instanceof Build build) {
      return new Build(build.tag(), parts);
    } else if (term instanceof Call call) {
      return new Call(call.operation(), parts);
    } else if (term instanceof Apply) {
      return new Apply(parts.get(0), parts.subList(1, parts.size()));
    } else if (term instanceof Lambda lambda) {
      return new Lambda(lambda.parameters(), parts.get(0));
    } else if (term instanceof Let let) {
      return new Let(let.variable(), parts.get(0), parts.get(1));
    } else if (term instanceof Choice) {
      return new Choice(parts.get(0), parts.get(1));
    } else if (term instanceof Case split) {
      List<Branch> branches = new ArrayList<>();
      for (Branch branch : split.branches()) {
        branches.add(new Branch(branch.tag(), branch.fields(), parts.get(branches.size() + 1)));
      }
      return new Case(parts.get(0), branches);
    }
    return term;
  }

  public static Term map(Term term, UnaryOperator<Term> change) {
    return withChildren(term, map(children(term), change));
  }

  public static <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> change) {
    List<B> changed = new ArrayList<>(items.size());
    for (A item : items) {
      changed.add(change.apply(item));
    }
    return changed;
  }

  public static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  static List<Term> replaced(List<Term> terms, int index, Term term) {
    List<Term> changed = new ArrayList<>(terms);
    changed.set(index, term);
    return changed;
  }

  /** Visits the term and everything in it, parents first. */
  public static void walk(Term term, Consumer<Term> visitor) {
    visitor.accept(term);
    for (Term child : children(term)) {
      walk(child, visitor);
    }
  }

  public static int size(Term term) {
    int size = 1;
    for (Term child : children(term)) {
      size += size(child);
    }
    return size;
  }

  public static boolean mentions(Term term, Local variable) {
    return uses(term, variable) > 0;
  }

  /** How often the variable occurs. An occurrence under a λ counts twice, as it may be repeated. */
  public static int uses(Term term, Local variable) {
    int count = term == variable ? 1 : 0;
    for (Term child : children(term)) {
      count += uses(child, variable);
    }
    return term instanceof Lambda && count == 1 ? 2 : count;
  }

  /** The variables that are bound outside the term, in the order of their first use. */
  public static List<Local> freeVariables(Term term) {
    Set<Local> used = new LinkedHashSet<>();
    Set<Local> bound = new HashSet<>();
    walk(
        term,
        part -> {
          if (part instanceof Local local) {
            used.add(local);
          }
          bound.addAll(binders(part));
        });
    used.removeAll(bound);
    return List.copyOf(used);
  }

  private static List<Local> binders(Term term) {
    if (term instanceof Case split) {
      List<Local> fields = new ArrayList<>();
      split.branches().forEach(branch -> fields.addAll(branch.fields()));
      return fields;
    } else if (term instanceof Lambda lambda) {
      return lambda.parameters();
    }
    return term instanceof Let let ? List.of(let.variable()) : List.of();
  }

  /** The operations that the term calls. */
  public static Set<Operation> callees(Term term) {
    Set<Operation> found = new LinkedHashSet<>();
    walk(
        term,
        part -> {
          if (part instanceof Call call) {
            found.add(call.operation());
          }
        });
    return found;
  }

  /** The operations that the term calls, directly or not. */
  public static List<Operation> reachable(Term term) {
    Set<Operation> seen = callees(term);
    List<Operation> found = new ArrayList<>(seen);
    for (int index = 0; index < found.size(); index++) {
      for (Operation callee : callees(found.get(index).body())) {
        if (seen.add(callee)) {
          found.add(callee);
        }
      }
    }
    return found;
  }

  /** The function value that calls the operation. */
  public static Term asValue(Operation operation) {
    List<Local> parameters = Lowering.anonymous(operation.parameters().size());
    Term call = new Call(operation, List.copyOf(parameters));
    return parameters.isEmpty() ? call : new Lambda(parameters, call);
  }

  /** The term with new variables at all its binders. */
  static Term copy(Term term) {
    return substitute(term, Map.of());
  }

  /** Replaces variables. Every binder is renamed, so none can capture. */
  public static Term substitute(Term term, Map<Local, ? extends Term> values) {
    return rename(term, new HashMap<>(values));
  }

  private static Term rename(Term term, Map<Local, Term> values) {
    if (term instanceof Local local) {
      Term value = values.getOrDefault(local, local);
      return value instanceof Local ? value : copy(value);
    } else if (term instanceof Lambda lambda) {
      List<Local> parameters = refresh(lambda.parameters(), values);
      return new Lambda(parameters, rename(lambda.body(), values));
    } else if (term instanceof Let let) {
      Term value = rename(let.value(), values);
      Local variable = refresh(List.of(let.variable()), values).get(0);
      return new Let(variable, value, rename(let.body(), values));
    } else if (term instanceof Case split) {
      Term subject = rename(split.subject(), values);
      List<Branch> branches = new ArrayList<>();
      for (Branch branch : split.branches()) {
        List<Local> fields = refresh(branch.fields(), values);
        branches.add(new Branch(branch.tag(), fields, rename(branch.body(), values)));
      }
      return new Case(subject, branches);
    }
    return map(term, child -> rename(child, values));
  }

  /** New variables with the same hints, which are recorded as the values of the old ones. */
  static List<Local> refresh(List<Local> variables, Map<Local, Term> values) {
    List<Local> fresh = new ArrayList<>();
    for (Local variable : variables) {
      Local other = new Local(variable.hint());
      values.put(variable, other);
      fresh.add(other);
    }
    return fresh;
  }

  /** A key that two terms share exactly if they differ only in the choice of variables. */
  static List<Object> shape(Term term) {
    List<Object> key = new ArrayList<>();
    Map<Local, Integer> numbers = new HashMap<>();
    walk(
        copy(term),
        part -> {
          key.add(part.getClass());
          key.add(children(part).size());
          for (Local variable : part instanceof Local local ? List.of(local) : binders(part)) {
            numbers.putIfAbsent(variable, numbers.size());
            key.add(numbers.get(variable));
          }
          if (part instanceof Call call) {
            key.add(call.operation());
          } else if (part instanceof Build build) {
            key.add(build.tag());
          } else if (part instanceof Case split) {
            key.add(split.branches().get(0).tag());
          } else if (part instanceof Literal literal) {
            key.add(literal.value());
          }
        });
    return key;
  }
}
