package ndprove.elab.admit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Closing;
import ndprove.elab.unify.MetaSolver;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Step;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** Declarations that may refer to each other, as drafts, with their metavariables and holes. */
public final class MutualBlock {
  private final MetaSolver solver = new MetaSolver();
  private final List<Step> steps = new ArrayList<>();
  private final Map<Constant, Context> members = new HashMap<>();
  private final List<Hole> holes = new ArrayList<>();
  private final Map<Constant, List<ElaboratedClause>> clauses = new HashMap<>();
  private boolean hasErrors;
  private boolean givenUp;

  public MetaSolver solver() {
    return solver;
  }

  List<Step> steps() {
    return steps;
  }

  public List<Hole> holes() {
    return holes;
  }

  public List<ElaboratedClause> clausesOf(Constant function) {
    return clauses.computeIfAbsent(function, none -> new ArrayList<>());
  }

  public boolean contains(Constant constant) {
    return members.containsKey(constant);
  }

  /** Where a member was declared, for printing what the kernel says about it. */
  @Nullable Context contextOf(Constant constant) {
    return members.get(constant);
  }

  /** Declares a function or data type, whose type is {@code type} in the context. */
  public void declare(Constant constant, Context context, Value type) {
    steps.add(new Step.Signature(constant, draft(constant, context, type)));
  }

  public void postulate(Constant constant, Context context, Value type) {
    steps.add(new Step.Postulate(constant, draft(constant, context, type)));
    constant.draftDefinition(Definition.POSTULATE);
  }

  /** Gives a constant its type, so that it can be used before the kernel has seen it. */
  public Term draft(Constant constant, Context context, Value type) {
    Term closed = context.generalise(type);
    constant.draftType(closed);
    members.put(constant, context);
    return closed;
  }

  public void define(Constant function, CaseTree tree) {
    function.draftDefinition(Definition.Function.of(tree));
    steps.add(new Step.Body(function, tree));
  }

  /** Declares and defines a function whose only arguments are the variables of the context. */
  public void abbreviate(Constant function, Context context, Typed meaning) {
    declare(function, context, meaning.type());
    define(function, Closing.tree(context.variables(), meaning.value()));
  }

  public void define(Constant type, int parameters, boolean eta, List<Constant> constructors) {
    List<Step.Signature> signatures = new ArrayList<>();
    for (Constant constructor : constructors) {
      int arguments = FunctionTypes.bindersOf(constructor.type()).size();
      constructor.draftDefinition(
          new Definition.Constructor(type, signatures.size(), parameters, arguments - parameters));
      signatures.add(new Step.Signature(constructor, constructor.typeTerm()));
    }
    type.draftDefinition(new Definition.Data(parameters, constructors, eta));
    steps.add(new Step.Constructors(type, parameters, eta, signatures));
  }

  /** Gives an action that takes back all that is declared from now on. */
  public Runnable undoPoint() {
    int stepCount = steps.size();
    int holeCount = holes.size();
    boolean hadErrors = hasErrors;
    return () -> {
      List<Step> later = steps.subList(stepCount, steps.size());
      later.forEach(step -> members.remove(step.constant()));
      later.clear();
      holes.subList(holeCount, holes.size()).clear();
      hasErrors = hadErrors;
    };
  }

  /** After an error, what is still waiting would only give more of the same. */
  public void abandon() {
    hasErrors = true;
    solver.abandonTasks();
  }

  boolean hasErrors() {
    return hasErrors;
  }

  /** After a limit, no body is to be computed with again. */
  public void giveUp() {
    givenUp = true;
  }

  boolean isGivenUp() {
    return givenUp;
  }
}
