package ndprove.elab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.elab.scope.Scope;
import ndprove.elab.unify.Solver;
import ndprove.kernel.Constant;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Kernel;
import ndprove.kernel.Operation;
import ndprove.kernel.Refusal;
import ndprove.kernel.Step;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** The state of one run of the elaborator: its diagnostics, its results and the open block. */
final class Elaboration {
  final Expressions expressions = new Expressions(this);
  final Importer importer;

  private final String module;
  private final Watch watch;
  private final List<Diagnostic> diagnostics;
  private final List<Hole> holes = new ArrayList<>();
  private final List<Diagnostic> undetermined = new ArrayList<>();
  private final List<Constant> defined = new ArrayList<>();
  private final List<Outcome.Group> groups = new ArrayList<>();
  private final List<Outcome.Acceleration> accelerations = new ArrayList<>();
  private final Map<Constant, String> truthValues = new HashMap<>();
  private Builtins builtins;
  private int terminationDepth;
  private Block block = new Block();
  private boolean forbidsPostulates;
  private int holds;
  private int errors;
  private int nesting;
  private String owner = "the expression";

  // After a failed import any name might have come from it.
  private final Set<String> excused = new HashSet<>();
  private boolean scopeIncomplete;

  Elaboration(TopLevel start, Importer importer, Watch watch, List<Diagnostic> parseErrors) {
    this.module = start.module();
    this.builtins = start.builtins();
    this.terminationDepth = start.terminationDepth();
    this.importer = importer;
    this.watch = watch;
    this.diagnostics = new ArrayList<>();
    for (Diagnostic diagnostic : parseErrors) {
      report(diagnostic);
    }
  }

  Outcome outcome(Context context) {
    TopLevel end = new TopLevel(module, context, builtins, terminationDepth);
    if (errors == 0 && holes.isEmpty()) {
      // A local definition that failed would be assumed, and its parent admitted all the same.
      Set<Constant> constants = new LinkedHashSet<>(defined);
      for (Outcome.Group group : groups) {
        for (Step step : group.steps()) {
          constants.add(step.constant());
        }
      }
      for (Constant constant : constants) {
        if (!constant.isAdmitted() || Origin.of(constant).hasFailed()) {
          report(
              Diagnostic.error(
                  ErrorKind.INTERNAL,
                  Origin.of(constant).span(),
                  constant + " was not admitted by the kernel"));
        }
      }
    }
    return new Outcome(end, diagnostics, holes, undetermined, defined, groups, accelerations);
  }

  /**
   * Checks one declaration, turning whatever goes wrong into a diagnostic. The open block is kept
   * open meanwhile, and goes to the kernel afterwards unless something else holds it.
   */
  boolean attempt(String name, Span span, Runnable action) {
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
  boolean recover(Runnable action) {
    try {
      action.run();
      return true;
    } catch (DiagnosticException error) {
      report(error.diagnostic());
    } catch (Consequence consequence) {
      reportIfFirst(consequence.diagnostic());
    }
    block.abandon();
    return false;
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
    report(Diagnostic.error(ErrorKind.LIMIT, span, owner + " " + problem));
    return false;
  }

  void hold() {
    holds++;
  }

  void release() {
    if (--holds == 0) {
      Block full = block;
      try {
        new Submission(this, full).run();
      } finally {
        block = new Block();
      }
    }
  }

  /** False if the constructor has already been bound as the other truth value. */
  boolean bindTruthValue(Constant constructor, String value) {
    return truthValues.computeIfAbsent(constructor, unbound -> value).equals(value);
  }

  Block block() {
    return block;
  }

  Solver solver() {
    return block.solver();
  }

  void report(Diagnostic diagnostic) {
    errors += diagnostic.isError() ? 1 : 0;
    diagnostics.add(diagnostic);
  }

  void reportIfFirst(Diagnostic diagnostic) {
    if (errors == 0 && holes.isEmpty()) {
      report(diagnostic);
    } else {
      undetermined.add(diagnostic);
    }
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  void keepHoles(List<Hole> found, List<Diagnostic> openBesideThem) {
    holes.addAll(found);
    undetermined.addAll(openBesideThem);
  }

  /** The top-level definition that is being checked. */
  String owner() {
    return owner;
  }

  Constant newConstant(String name, Origin.Role role, Context context, Span span) {
    return new Constant(name, new Origin(module, role, context.size(), span));
  }

  /** Notes a constant that the user named, unless it is local to a clause. */
  void noteDefined(Constant constant, boolean local) {
    if (!local) {
      defined.add(constant);
    }
  }

  void admit(List<Step> steps) {
    Kernel.admit(steps, terminationDepth);
    groups.add(new Outcome.Group(List.copyOf(steps), terminationDepth));
    for (Operation operation : ArithmeticShape.candidates(steps)) {
      try {
        accelerate(steps.get(0).constant(), operation, false);
        return;
      } catch (Refusal notThisOne) {
        // Its clauses compute it, as they do any other function.
      }
    }
  }

  void accelerate(Constant function, Operation operation, boolean strict) {
    Kernel.accelerate(function, operation, strict);
    accelerations.add(new Outcome.Acceleration(function, operation, strict));
  }

  Value.Flexible fresh(Context context, @Nullable Value type, Span span, String what) {
    return solver().fresh(context.variableArray(), type, new Unknown(span, context, type, what));
  }

  void unify(Value expected, Value actual, Span span, Context context) {
    solver().unify(expected, actual, new Comparison(span, context, expected, actual));
  }

  String module() {
    return module;
  }

  Builtins builtins() {
    return builtins;
  }

  void bind(Builtins bound, Scope scope) {
    builtins = bound;
    scope.naturals(bound.naturals());
  }

  void terminationDepth(int depth) {
    terminationDepth = depth;
  }

  /** An error about something missing, which may be missing only because of an earlier error. */
  RuntimeException unlessScopeIncomplete(Diagnostic diagnostic) {
    return scopeIncomplete ? new Consequence(diagnostic) : new DiagnosticException(diagnostic);
  }

  boolean forbidsPostulates() {
    return forbidsPostulates;
  }

  void forbidPostulates() {
    forbidsPostulates = true;
  }

  /** Notes words of which some would have been defined, but for an error that has been reported. */
  void excuse(List<String> words) {
    excused.addAll(words);
  }

  /** Whether an earlier error explains why this name is not in scope. */
  boolean isExcused(String name) {
    return scopeIncomplete || excused.contains(name);
  }

  void markScopeIncomplete() {
    scopeIncomplete = true;
  }
}
