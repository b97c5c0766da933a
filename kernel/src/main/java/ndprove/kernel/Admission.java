package ndprove.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The check of one group of declarations, step by step. */
final class Admission implements TermChecker.References {
  private final List<Constant> claimed = new ArrayList<>();
  private final Set<Constant> declared = new LinkedHashSet<>();
  private final Set<Constant> types = new LinkedHashSet<>();
  private final Set<Constant> functions = new HashSet<>();
  private final Set<Constant> assumptions = new LinkedHashSet<>();
  private final TermChecker terms = new TermChecker(this);
  private final Termination termination;

  // The function whose type or body is being checked, with its arguments as far as they are known.
  private @Nullable Global caller;

  private Admission(int terminationDepth) {
    this.termination = new Termination(terminationDepth);
  }

  static void run(List<Step> group, int terminationDepth) {
    Admission admission = new Admission(terminationDepth);
    try {
      admission.check(group);
    } finally {
      admission.claimed.forEach(Constant::release);
    }
  }

  private void check(List<Step> group) {
    survey(group);
    for (Step step : group) {
      try {
        check(step);
      } catch (Refusal refusal) {
        throw refusal.blaming(step.constant());
      }
    }
    finish();
  }

  private void survey(List<Step> group) {
    for (Step step : group) {
      if (step instanceof Step.Body) {
        functions.add(step.constant());
      } else if (step instanceof Step.Constructors) {
        types.add(step.constant());
      } else if (!(step instanceof Step.Signature) && group.size() > 1) {
        throw new Refusal(Refusal.Reason.UNSUPPORTED, "a postulate inside a recursive definition")
            .blaming(((Step.Postulate) step).constant());
      }
    }
    if (!functions.isEmpty() && !types.isEmpty()) {
      throw new Refusal(
              Refusal.Reason.UNSUPPORTED,
              "induction-recursion: a data type and a function that are defined by each other")
          .blaming(types.iterator().next());
    }
  }

  private void check(Step step) {
    Constant constant = step.constant();
    if (step instanceof Step.Signature signature) {
      declare(constant, signature.type());
    } else if (step instanceof Step.Postulate postulate) {
      declare(constant, postulate.type());
      constant.setDefinition(Definition.POSTULATE);
      assumptions.add(constant);
    } else if (!declared.contains(constant) || constant.definition() != Definition.PENDING) {
      throw new Refusal(Refusal.Reason.SCOPE, constant + " must be declared, then defined once");
    } else if (step instanceof Step.Body body) {
      // The function starts to compute only when its calls are known to close no bad loop.
      new TreeChecker(terms, patterns -> caller = new Global(constant, patterns))
          .check(body.tree(), constant.type());
      constant.setDefinition(Definition.Function.of(body.tree()));
    } else {
      define((Step.Constructors) step);
    }
  }

  /** Checks a type. A call in it counts for termination, as made by the constant it belongs to. */
  private void declare(Constant constant, Term type) {
    if (declared.contains(constant)) {
      throw new Refusal(Refusal.Reason.SCOPE, constant + " is declared twice");
    }
    constant.claim();
    claimed.add(constant);
    constant.setDefinition(Definition.PENDING);
    caller = constant.value();
    TermChecker.Scope scope = TermChecker.Scope.EMPTY;
    Term rest = type;
    while (rest instanceof Term.Pi pi) {
      Variable parameter = new Variable(pi.binder().name(), terms.checkType(pi.domain(), scope));
      scope = scope.extend(parameter, pi.binder());
      caller = (Global) Evaluator.apply(caller, parameter);
      rest = pi.codomain();
    }
    terms.checkType(rest, scope);
    constant.setType(type);
    declared.add(constant);
  }

  private void define(Step.Constructors step) {
    Constant type = step.constant();
    DataChecker checker = new DataChecker(type, step.parameters());
    List<Definition> pendingConstructors = new ArrayList<>();
    List<Constant> constructors = new ArrayList<>();
    for (Step.Signature signature : step.constructors()) {
      Constant constructor = signature.constant();
      try {
        declare(constructor, signature.type());
        int fields = checker.checkConstructor(constructor);
        constructors.add(constructor);
        pendingConstructors.add(
            new Definition.Constructor(type, constructors.size() - 1, step.parameters(), fields));
      } catch (Refusal refusal) {
        throw refusal.blaming(constructor);
      }
    }
    if (step.eta()) {
      checkEta(type, constructors, checker.isIndexed());
    }
    // Until here the constructors were opaque, so nothing saw a half-defined data type.
    for (int index = 0; index < constructors.size(); index++) {
      constructors.get(index).setDefinition(pendingConstructors.get(index));
    }
    type.setDefinition(new Definition.Data(step.parameters(), constructors, step.eta()));
    // This cannot wait: with the fields of a negative type, a later step could compute for ever.
    Positivity.check(type, types);
  }

  private void checkEta(Constant type, List<Constant> constructors, boolean indexed) {
    if (indexed || constructors.size() != 1) {
      throw new Refusal(Refusal.Reason.TYPE, "η needs one constructor and no indices");
    }
    Value rest = constructors.get(0).type();
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      if (Occurrences.any(
          pi.domain(), part -> part instanceof Global used && types.contains(used.constant()))) {
        throw new Refusal(
            Refusal.Reason.POSITIVITY,
            "the record " + type + " contains itself, so it must be declared inductive",
            pi.domain());
      }
      rest = pi.instantiate(pi.fresh());
    }
  }

  private void finish() {
    for (Constant constant : declared) {
      if (constant.definition() == Definition.PENDING) {
        throw new Refusal(Refusal.Reason.COVERAGE, constant + " has no definition")
            .blaming(constant);
      }
    }
    Set<Constant> restsOn =
        assumptions.isEmpty() ? Set.of() : Collections.unmodifiableSet(assumptions);
    for (Constant constant : declared) {
      constant.seal(restsOn);
    }
  }

  @Override
  public void use(Constant constant) {
    if (constant.isAdmitted()) {
      if (!constant.assumptions().isEmpty()) {
        assumptions.addAll(constant.assumptions());
      }
    } else if (!declared.contains(constant)) {
      throw new Refusal(Refusal.Reason.SCOPE, constant + " is used before it has been admitted");
    }
  }

  @Override
  public void call(Global call) {
    if (caller != null && functions.contains(call.constant())) {
      termination.add(caller, call);
    }
  }
}
