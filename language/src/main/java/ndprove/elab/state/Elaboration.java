package ndprove.elab.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import ndprove.elab.admit.AdmissionLog;
import ndprove.elab.admit.MutualBlock;
import ndprove.elab.admit.Submission;
import ndprove.elab.context.Context;
import ndprove.elab.context.Opacity;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.error.ConstraintBlame;
import ndprove.elab.error.ErrorLog;
import ndprove.elab.error.MetaBlame;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Importer;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Scope;
import ndprove.elab.unify.Blockers;
import ndprove.elab.unify.MetaSolver;
import ndprove.kernel.Constant;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** The state of one run of the elaborator: its diagnostics, its results and the open block. */
public abstract class Elaboration implements Elaborator {
  private final String module;
  private final Importer importer;
  private final Watch watch;
  private final ErrorLog log = new ErrorLog();
  private final AdmissionLog admissions = new AdmissionLog();
  private final List<Constant> defined = new ArrayList<>();
  private final Map<Constant, String> truthValues = new HashMap<>();
  private final Map<Namespace, List<Entry>> instancesByModule = new HashMap<>();
  private final List<Constant> absurdLambdas = new ArrayList<>();
  private BuiltinTypes builtins;
  private ModuleOptions options;
  private MutualBlock block = new MutualBlock();
  private boolean forbidsPostulates;
  private final Set<Integer> boundaries = new HashSet<>();
  private VariableUses variableUses = VariableUses.REFUSED;

  // The insides of the modules whose parameters still hold the block open.
  private final List<Context> openParameters = new ArrayList<>();
  private int holds;
  private int nesting;
  private String owner = "the expression";

  protected Elaboration(
      String module, BuiltinTypes builtins, ModuleOptions options, Importer importer, Watch watch) {
    this.module = module;
    this.builtins = builtins;
    this.options = options;
    this.importer = importer;
    this.watch = watch;
  }

  public Importer importer() {
    return importer;
  }

  public ErrorLog log() {
    return log;
  }

  public void warn(ErrorKind kind, Span span, String message, String... details) {
    log.report(Diagnostic.warning(kind, span, message, details));
  }

  /** For an error after which the declaration can be checked as it is. */
  public void error(ErrorKind kind, Span span, String message) {
    log.report(Diagnostic.error(kind, span, message));
  }

  public AdmissionLog admissions() {
    return admissions;
  }

  /** The constants that the user named, apart from those local to a clause. */
  protected List<Constant> defined() {
    return defined;
  }

  /**
   * Checks one declaration, turning whatever goes wrong into a diagnostic. The open block is kept
   * open meanwhile, and goes to the kernel afterwards unless something else holds it.
   */
  public boolean attempt(String name, Span span, Runnable action) {
    if (nesting > 0) {
      return recover(action);
    }
    owner = name;
    watch.begin();
    nesting++;
    hold();
    boolean succeeded = withinLimits(span, action);
    nesting--;
    return withinLimits(span, this::release) && succeeded;
  }

  /** Runs part of a declaration, and says whether it ended without an error of its own. */
  public boolean recover(Runnable action) {
    boolean succeeded = log.succeeds(action);
    if (!succeeded) {
      block.abandon();
    }
    return succeeded;
  }

  private boolean withinLimits(Span span, Runnable action) {
    String problem;
    try {
      return recover(action);
    } catch (Interrupted interrupted) {
      String limit = watch.expired();
      if (limit == null) {
        throw interrupted;
      }
      Thread.interrupted();
      problem = "took more than " + limit + " to check; --timeout sets the limit";
    } catch (StackOverflowError overflow) {
      problem = "nests or recurses more deeply than the stack allows";
    } catch (OutOfMemoryError exhausted) {
      problem = "needs more memory than the heap has";
    }
    block.abandon();
    block.giveUp();
    error(ErrorKind.LIMIT, span, owner + " " + problem);
    return false;
  }

  /**
   * Checks the body of a module. What is unknown in the types of its parameters may be solved by
   * its declarations, which wait for the kernel until then. The caller has a hold, which this takes
   * over.
   */
  public boolean withParameters(Context inside, Span span, BooleanSupplier body) {
    openParameters.add(inside);
    noteProgress(span);
    boolean checked = body.getAsBoolean();
    if (openParameters.remove(inside)) {
      attempt("the module", span, this::release);
    }
    return checked;
  }

  private void noteProgress(Span span) {
    for (Context inside : List.copyOf(openParameters)) {
      if (inside.variables().stream()
          .noneMatch(variable -> Blockers.hasUnsolved(variable.type()))) {
        openParameters.remove(inside);
        attempt("the module", span, this::release);
      }
    }
  }

  /** Notes the start of a declaration, unless an earlier one still awaits its definition. */
  public void noteBoundary(Span declaration, Context context) {
    noteProgress(declaration);
    if (holds == 0) {
      boundaries.add(declaration.start());
      reached(declaration, context);
    }
  }

  protected abstract void reached(Span boundary, Context context);

  public abstract void noteUse(Expression.Name name, Context context);

  protected Set<Integer> boundaries() {
    return boundaries;
  }

  public void hold() {
    holds++;
  }

  public void release() {
    if (--holds == 0) {
      MutualBlock full = block;
      try {
        new Submission(full, log, admissions, options.terminationDepth()).run();
      } finally {
        block = new MutualBlock();
      }
    }
  }

  /** False if the constructor has already been bound as the other truth value. */
  public boolean bindTruthValue(Constant constructor, String value) {
    return truthValues.computeIfAbsent(constructor, unbound -> value).equals(value);
  }

  public MutualBlock block() {
    return block;
  }

  public MetaSolver solver() {
    return block.solver();
  }

  /** The top-level definition that is being checked. */
  public String owner() {
    return owner;
  }

  public Constant newConstant(String name, Origin.Role role, Context context, Span span) {
    return new Constant(name, new Origin(module, role, context.size(), span));
  }

  /** Notes a constant that the user named, unless it is local to a clause. */
  public void noteDefined(Constant constant, boolean local) {
    if (!local) {
      defined.add(constant);
    }
  }

  public Value.Flexible fresh(Context context, @Nullable Value type, Span span, String what) {
    return solver().fresh(context.variableArray(), type, new MetaBlame(span, context, type, what));
  }

  public Value unknownType(Span span, Context context) {
    return fresh(context, null, span, "the type of this");
  }

  /** Requires an unknown type to be the data type {@code former}, at unknown arguments. */
  public void guessType(Value unknown, Typed former, Span span, Context context, String what) {
    Value guess = FunctionTypes.saturate(former, pi -> fresh(context, pi.domain(), span, what));
    unify(unknown, guess, span, context);
  }

  /** False for a constant whose declaration has failed. */
  public boolean isUsable(Constant constant) {
    return constant.isAdmitted() || block.contains(constant);
  }

  public void unify(Value expected, Value actual, Span span, Context context) {
    Opacity.require(expected, actual, span, context);
    solver().unify(expected, actual, new ConstraintBlame(span, context, expected, actual));
  }

  public String module() {
    return module;
  }

  public BuiltinTypes builtins() {
    return builtins;
  }

  public void bind(BuiltinTypes bound, Scope scope) {
    builtins = bound;
    scope.builtins(bound);
  }

  public VariableUses variableUses() {
    return variableUses;
  }

  public void variableUses(VariableUses uses) {
    variableUses = uses;
  }

  /** For each module that instance search has looked into, the instances in it. */
  public Map<Namespace, List<Entry>> instancesByModule() {
    return instancesByModule;
  }

  /** The functions behind each {@code λ ()} so far. */
  public List<Constant> absurdLambdas() {
    return absurdLambdas;
  }

  public ModuleOptions options() {
    return options;
  }

  public void options(ModuleOptions changed) {
    options = changed;
  }

  public boolean forbidsPostulates() {
    return forbidsPostulates;
  }

  public void forbidPostulates() {
    forbidsPostulates = true;
  }
}
