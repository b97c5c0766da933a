package ndprove.elab.admit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Primitives;
import ndprove.elab.error.CascadingError;
import ndprove.elab.error.ErrorLog;
import ndprove.elab.unify.MetaSolver;
import ndprove.elab.unify.MetaVariable;
import ndprove.graph.StrongComponents;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Meta;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Refusal;
import ndprove.kernel.Step;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import org.jspecify.annotations.Nullable;

/**
 * Hands a finished block to the kernel, one group of mutually recursive definitions at a time. A
 * function that fails is assumed instead, so that later definitions can still be checked.
 */
public final class Submission {
  private final ErrorLog log;
  private final AdmissionLog admissions;
  private final int terminationDepth;
  private final MutualBlock block;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Constant, Step> declarations = new HashMap<>();
  // The drafts that each step mentions, until the step has its place in a group.
  private final IdentityHashMap<Step, Set<Constant>> unplaced = new IdentityHashMap<>();
  private final Map<Constant, Set<Constant>> dependencies = new LinkedHashMap<>();

  // Whether something has gone wrong that would explain an ordinary refusal by the kernel.
  private boolean excused;

  public Submission(
      MutualBlock block, ErrorLog log, AdmissionLog admissions, int terminationDepth) {
    this.log = log;
    this.admissions = admissions;
    this.terminationDepth = terminationDepth;
    this.block = block;
  }

  public void run() {
    if (block.steps().isEmpty() && block.holes().isEmpty() && block.solver().unsolved().isEmpty()) {
      reportOpen();
      return;
    }
    boolean determined = reportOpen();
    excused = block.hasErrors() || !determined;
    finishSteps(determined);
    for (List<Constant> members : StrongComponents.of(dependencies)) {
      Set<Constant> component = new HashSet<>(members);
      List<Step> group = new ArrayList<>();
      for (Step step : steps) {
        if (component.contains(step.constant())) {
          place(step, group);
        }
      }
      admit(group);
    }
  }

  // A λ that had to wait for its type is declared after the body that uses it.
  private void place(Step step, List<Step> group) {
    Set<Constant> mentioned = unplaced.remove(step);
    if (mentioned != null) {
      for (Constant constant : mentioned) {
        Step declaration = declarations.get(constant);
        if (declaration != null) {
          place(declaration, group);
        }
      }
      group.add(step);
    }
  }

  /** Fills the holes, reports what is unsolved, and says whether every constraint was. */
  private boolean reportOpen() {
    MetaSolver solver = block.solver();
    if (!log.succeeds(solver::settle)) {
      block.abandon();
    }
    Set<Meta> holes = new HashSet<>();

    for (Hole hole : block.holes()) {
      if (Evaluator.force(hole.value()) instanceof Value.Flexible flexible) {
        holes.add(flexible.meta());
      }
    }
    List<RuntimeException> failures = new ArrayList<>();
    for (MetaVariable meta : solver.unsolved()) {
      if (!holes.contains(meta)) {
        failures.add(meta.blame().undecided(null, null));
      }
    }
    List<RuntimeException> stuck = solver.failures();
    failures.addAll(0, stuck);
    List<Diagnostic> open = new ArrayList<>();
    for (RuntimeException failure : failures) {
      open.add(
          failure instanceof CascadingError known
              ? known.diagnostic()
              : ((DiagnosticException) failure).diagnostic());
    }
    if (!block.holes().isEmpty()) {
      log.keepHoles(block.holes(), open);
    } else if (!open.isEmpty() && !block.hasErrors()) {
      log.report(open.get(0));
    }
    if (open.isEmpty()) {
      for (MetaVariable hole : solver.unsolved()) {
        assume(hole);
      }
    }
    return stuck.isEmpty() && (open.isEmpty() || block.hasErrors());
  }

  private void assume(MetaVariable hole) {
    Value type = hole.type();
    if (type != null && Types.sortOf(type) instanceof Value.Sort sort) {
      block.solver().fill(hole, Evaluator.apply(Primitives.HOLE.value(), sort.level(), type));
    }
  }

  private void finishSteps(boolean determined) {
    Map<Constant, Step> definitions = new HashMap<>();

    for (Step step : block.steps()) {
      boolean isBody = step instanceof Step.Body;
      if ((isBody && determined && !block.isGivenUp() && !Origin.of(step.constant()).hasFailed())
          || step instanceof Step.Constructors) {
        Zonker zonker = new Zonker();
        Step finished = zonker.finish(step);
        if (finished != null) {
          definitions.put(step.constant(), finished);
          unplaced.put(finished, zonker.drafts());
        }
      }
    }
    for (Step step : block.steps()) {
      Constant constant = step.constant();
      Step definition = definitions.get(constant);
      if (step instanceof Step.Body || step instanceof Step.Constructors) {
        if (definition != null && dependencies.containsKey(constant)) {
          steps.add(definition);
        }
        continue;
      }
      Zonker zonker = new Zonker();
      Step declaration = zonker.finish(step);
      if (declaration instanceof Step.Signature signature && definition == null) {
        declaration = assumption(signature);
      }
      if (declaration == null) {
        Origin.of(constant).fail();
      } else {
        steps.add(declaration);
        declarations.put(constant, declaration);
        unplaced.put(declaration, zonker.drafts());
        Set<Constant> uses = new LinkedHashSet<>(zonker.drafts());
        uses.addAll(unplaced.getOrDefault(definition, Set.of()));
        dependencies.put(constant, uses);
      }
    }
  }

  // A data type is not assumed: whatever matches on it could only fail in a confusing way.
  private static @Nullable Step assumption(Step.Signature signature) {
    Origin origin = Origin.of(signature.constant());
    origin.fail();
    return origin.role() == Origin.Role.DATA || origin.role() == Origin.Role.RECORD
        ? null
        : new Step.Postulate(signature.constant(), signature.type());
  }

  private void admit(List<Step> group) {
    try {
      admissions.admit(group, terminationDepth);
    } catch (Refusal refusal) {
      Diagnostic diagnostic = RefusalMessages.explain(refusal, group, block);
      if (refusal.reason() == Refusal.Reason.TERMINATION && admitsUnfolded(group)) {
        return;
      }
      boolean standsAlone =
          refusal.reason() == Refusal.Reason.TERMINATION
              || refusal.reason() == Refusal.Reason.POSITIVITY;
      boolean throughFailure =
          refusal.reason() == Refusal.Reason.POSITIVITY
              && Occurrences.any(
                  refusal.evidence().get(0),
                  part -> part instanceof Global call && Origin.of(call.constant()).hasFailed());
      if (isIllTypedWith(refusal, group)) {
        log.reportAsCause(diagnostic);
      } else if ((standsAlone || !excused) && !throughFailure) {
        log.report(diagnostic);
      } else {
        log.reportIfFirst(diagnostic);
      }
      excused = true;
      assumeAll(group);
    }
  }

  private boolean admitsUnfolded(List<Step> group) {
    List<Step> unfolded = CallUnfolding.of(group);
    try {
      if (unfolded != null) {
        admissions.admit(unfolded, terminationDepth);
      }
      return unfolded != null;
    } catch (Refusal asBefore) {
      return false;
    }
  }

  // Its clauses have failed, and no clause could have had this type.
  private static boolean isIllTypedWith(Refusal refusal, List<Step> group) {
    return refusal.reason() == Refusal.Reason.TYPE
        && group.get(0) instanceof Step.Postulate assumed
        && Origin.of(assumed.constant()).role() == Origin.Role.WITH
        && refusal.evidence().stream().noneMatch(Origin::restsOnFailure);
  }

  private void assumeAll(List<Step> group) {
    for (Step step : group) {
      Origin.of(step.constant()).fail();
      Step assumed = step instanceof Step.Signature signature ? assumption(signature) : null;
      try {
        if (assumed != null) {
          admissions.admit(List.of(assumed), terminationDepth);
        }
      } catch (Refusal illFormedType) {
        // It stays a draft, and each use of it is passed over as a consequence.
        excused = true;
      }
    }
  }
}
