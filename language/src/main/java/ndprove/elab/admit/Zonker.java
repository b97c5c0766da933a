package ndprove.elab.admit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import ndprove.elab.core.Origin;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Quoter;
import ndprove.kernel.Reduction;
import ndprove.kernel.Step;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** Puts the solutions of metavariables into a step, and finds the drafts that it refers to. */
public final class Zonker {
  // Enough for any honest chain of aliases, and an end to one that loops.
  private static final int MOST_UNFOLDINGS = 1000;

  private final Set<Constant> drafts = new LinkedHashSet<>();
  private boolean open;
  private int unfoldings;
  private @Nullable UnaryOperator<Value> rewriting;

  /** The constants, not yet admitted, that the steps seen so far refer to. */
  Set<Constant> drafts() {
    return drafts;
  }

  /** The step with no metavariable in it, or null if one is unsolved. */
  @Nullable Step finish(Step step) {
    open = false;
    Origin.Role role = Origin.of(step.constant()).role();
    unfoldings = role == Origin.Role.DATA || role == Origin.Role.RECORD ? MOST_UNFOLDINGS : 0;
    Step finished;
    if (step instanceof Step.Signature signature) {
      finished = finish(signature);
    } else if (step instanceof Step.Postulate postulate) {
      finished = new Step.Postulate(step.constant(), finish(postulate.type(), 0));
    } else if (step instanceof Step.Body body) {
      finished = new Step.Body(step.constant(), finish(body.tree(), 0));
    } else {
      Step.Constructors data = (Step.Constructors) step;
      List<Step.Signature> constructors = new ArrayList<>();
      for (Step.Signature constructor : data.constructors()) {
        constructors.add(finish(constructor));
      }
      finished =
          new Step.Constructors(step.constant(), data.parameters(), data.eta(), constructors);
    }
    return open ? null : finished;
  }

  /**
   * A finished body in which each part of a leaf that mentions a draft is rewritten, from the
   * outside in.
   */
  static Step rewrite(Step.Body body, UnaryOperator<Value> rewriting) {
    Zonker zonker = new Zonker();
    zonker.rewriting = rewriting;
    return new Step.Body(body.constant(), zonker.finish(body.tree(), 0));
  }

  private Step.Signature finish(Step.Signature signature) {
    return new Step.Signature(signature.constant(), finish(signature.type(), 0));
  }

  private CaseTree finish(CaseTree tree, int slots) {
    if (tree instanceof CaseTree.Introduce introduce) {
      return new CaseTree.Introduce(
          introduce.count(), finish(introduce.next(), slots + introduce.count()));
    }
    if (tree instanceof CaseTree.Split split) {
      note(split.type());
      List<CaseTree> branches = new ArrayList<>();
      for (Constant constructor : split.type().asData().constructors()) {
        branches.add(
            finish(
                split.branches().get(branches.size()),
                slots + constructor.asConstructor().fields()));
      }
      return new CaseTree.Split(split.slot(), split.type(), branches);
    }
    return tree instanceof CaseTree.Leaf leaf
        ? new CaseTree.Leaf(finish(leaf.body(), slots))
        : (CaseTree.Impossible) tree;
  }

  private Term finish(Term term, int boundVariables) {
    Zonker first = new Zonker();
    first.scan(term);
    if (!first.open && ((unfoldings == 0 && rewriting == null) || first.drafts.isEmpty())) {
      drafts.addAll(first.drafts);
      return term;
    }
    Quoter quoter =
        new Quoter() {
          @Override
          public Term quote(Value value) {
            return super.quote(rewriting == null ? withoutAliases(value) : rewriting.apply(value));
          }
        };
    Value[] variables = new Value[boundVariables];
    for (int index = 0; index < boundVariables; index++) {
      Variable variable = new Variable("_", null);
      variables[index] = variable;
      quoter.bind(variable);
    }
    Term finished = quoter.quote(Evaluator.evaluate(term, Environment.of(variables)));
    scan(finished);
    return finished;
  }

  /**
   * A data type may use an alias from its own block, as in {@code Env = List Value}. Unfolded, the
   * alias is no part of the recursion, and hides nothing from the positivity check.
   */
  private Value withoutAliases(Value value) {
    Value current = Evaluator.force(value);
    while (unfoldings > 0
        && current instanceof Global call
        && !call.constant().isAdmitted()
        && isAlias(call)) {
      unfoldings--;
      current = Evaluator.force(Objects.requireNonNull(Reduction.unfoldOnce(call)));
    }
    return current;
  }

  private static boolean isAlias(Global call) {
    return call.constant().definition() instanceof Definition.Function function
        && (function.tree() instanceof CaseTree.Leaf
            || (function.tree() instanceof CaseTree.Introduce introduce
                && introduce.next() instanceof CaseTree.Leaf
                && introduce.count() <= call.arguments().length));
  }

  /** Whether the term holds no metavariable and no free variable. */
  public static boolean isClosed(Term term) {
    Zonker zonker = new Zonker();
    zonker.scan(term);
    return !zonker.open;
  }

  private void scan(Term term) {
    if (term instanceof Term.Call call) {
      note(call.constant());
      scan(call.arguments());
    } else if (term instanceof Term.Apply apply) {
      scan(apply.function());
      scan(apply.arguments());
    } else if (term instanceof Term.Pi pi) {
      scan(pi.domain());
      scan(pi.codomain());
    } else if (term instanceof Term.Lambda lambda) {
      scan(lambda.body());
    } else if (term instanceof Term.Project project) {
      note(project.constructor());
      scan(project.subject());
    } else if (term instanceof Term.Sort sort) {
      scan(sort.level());
    } else if (term instanceof Term.Level level) {
      scan(level.operands());
    } else if (term instanceof Term.Embedded) {
      open = true;
    } else if (!(term instanceof Term.Bound
        || term instanceof Term.Literal
        || term instanceof Term.Omega)) {
      throw new IllegalStateException("no rule for " + term);
    }
  }

  private void scan(Term[] terms) {
    for (Term term : terms) {
      scan(term);
    }
  }

  private void note(Constant constant) {
    if (!constant.isAdmitted()) {
      drafts.add(
          constant.definition() instanceof Definition.Constructor constructor
              ? constructor.type()
              : constant);
    }
  }
}
