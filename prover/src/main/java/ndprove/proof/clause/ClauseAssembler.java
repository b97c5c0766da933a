package ndprove.proof.clause;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ndprove.elab.scope.Scope;
import ndprove.kernel.Binder;
import ndprove.proof.expression.Inlining;
import ndprove.proof.expression.Syntax;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.proof.tree.ProofTree;
import ndprove.syntax.tree.ClauseStep;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Turns a proof tree into declarations, with a hole for each open goal. A with-clause has all its
 * patterns written out.
 */
public final class ClauseAssembler {
  // A value with more names is not copied to its uses, since facts that each use the one before
  // would grow without bound.
  private static final int MOST_NAMES_INLINED = 60;

  private final ProofTree tree;
  private final Inlining nothing;
  private final Predicate<ProofNode> inlines;
  private final List<Declaration> before = new ArrayList<>();
  private final List<Declaration> after = new ArrayList<>();

  public ClauseAssembler(ProofTree tree, Scope scope) {
    this(tree, scope, node -> false);
  }

  /** {@code inlines} is asked of each node that only names values, which can go to their uses. */
  ClauseAssembler(ProofTree tree, Scope scope, Predicate<ProofNode> inlines) {
    this.tree = tree;
    this.nothing = new Inlining(scope);
    this.inlines = inlines;
  }

  /** The lemma's signature and clauses, between those of the lemmas whose types are inferred. */
  public List<Declaration> definition(LocalLemma lemma) {
    List<Declaration> own = definition(lemma, nothing);
    return Stream.of(before, own, after).flatMap(List::stream).toList();
  }

  /** The clauses that a node makes of {@code function variables = ?}. */
  public List<Declaration.Clause> clauses(String function, List<Binder> variables, ProofNode node) {
    List<Declaration.Clause> clauses = new ArrayList<>();
    write(node, PartialClause.of(function, variables), nothing, clauses);
    return clauses;
  }

  private List<Declaration> definition(LocalLemma lemma, Inlining values) {
    List<Declaration.Clause> clauses = new ArrayList<>();
    write(
        lemma.body(),
        PartialClause.of(lemma.name(), lemma.parameters()),
        values.under(namesOf(lemma.parameters())),
        clauses);
    Declaration signature = Trees.signature(lemma.name(), values.rewrite(lemma.type()));
    return Stream.concat(Stream.of(signature), clauses.stream()).toList();
  }

  private void write(
      @Nullable GoalId goal, PartialClause clause, Inlining values, List<Declaration.Clause> into) {
    ProofNode node = nodeOf(goal);
    if (node == null) {
      into.add(clause.finish(goal == null ? null : tree.belowHiding(goal).hole()));
    } else {
      write(node, clause, values, into);
    }
  }

  private void write(
      ProofNode node, PartialClause clause, Inlining values, List<Declaration.Clause> into) {
    if (node instanceof ProofNode.Filling || node instanceof ProofNode.Declared) {
      List<Declaration> where = new ArrayList<>();
      Expression term = values.rewrite(term(node, values, where));
      into.add(clause.declaring(where).finish(term));
    } else if (node instanceof ProofNode.Where where) {
      write(where.use(), clause.declaring(local(where.lemma(), values)), values, into);
    } else if (node instanceof ProofNode.StatedFact fact) {
      PartialClause stated = clause.declaring(definition(fact.lemma(), values));
      write(fact.rest(), stated, values.with(fact.name(), Trees.name(fact.lemma().name())), into);
    } else if (node instanceof ProofNode.NamedFact fact) {
      Expression value = values.rewrite(fact.value());
      if (Syntax.names(value).size() <= MOST_NAMES_INLINED && inlines.test(fact)) {
        write(fact.rest(), clause, values.with(fact.name(), value), into);
      } else {
        Expression alias = Trees.name(fact.alias());
        PartialClause named = clause.declaring(List.of(Trees.clause(alias, value)));
        write(fact.rest(), named, values.with(fact.name(), alias), into);
      }
    } else if (node instanceof ProofNode.Parameters more) {
      Inlining inner = values.under(namesOf(more.variables()));
      write(more.rest(), clause.taking(more.variables()), inner, into);
    } else if (node instanceof ProofNode.Rewritten rewrite) {
      ClauseStep step = Trees.rewrite(values.rewrite(rewrite.equation()));
      write(rewrite.rest(), clause.then(step), values, into);
    } else if (node instanceof ProofNode.PatternSplit split) {
      for (ProofNode.Alternative branch : split.branches()) {
        PartialClause refined = clause.splitting(split.variable(), branch);
        write(branch.goal(), refined, values.under(branch.names()), into);
      }
    } else if (node instanceof ProofNode.Hiding hiding) {
      write(hiding.rest(), clause, values, into);
    } else {
      with((ProofNode.WithSplit) node, clause, values, into);
    }
  }

  private void with(
      ProofNode.WithSplit with,
      PartialClause clause,
      Inlining values,
      List<Declaration.Clause> into) {
    List<Expression> scrutinees = with.scrutinees().stream().map(values::rewrite).toList();
    ProofNode.Alternative first = with.branches().get(0);
    if (onlyNames(with)
        && scrutinees.stream().allMatch(value -> Syntax.names(value).size() <= MOST_NAMES_INLINED)
        && (clause.where().isEmpty() || endsInTerm(first.goal()))
        && inlines.test(with)) {
      Inlining more = values;
      for (int index = 0; index < scrutinees.size(); index++) {
        more = more.with(first.names().get(index), scrutinees.get(index));
      }
      write(first.goal(), clause, more, into);
      return;
    }
    PartialClause parent = clause;
    for (Expression scrutinee : scrutinees) {
      parent = parent.then(Trees.with(scrutinee, with.equation()));
    }
    into.add(parent.finish(null));
    Inlining inner = with.equation() == null ? values : values.under(List.of(with.equation()));
    for (ProofNode.Alternative branch : with.branches()) {
      write(branch.goal(), clause.branch(branch), inner.under(branch.names()), into);
    }
  }

  /** Whether the {@code with} has one clause under it, whose new patterns are all variables. */
  private boolean onlyNames(ProofNode.WithSplit with) {
    ProofNode.Alternative branch = with.branches().get(0);
    List<String> names = branch.names();
    if (with.branches().size() > 1
        || with.equation() != null
        || !branch.patterns().equals(names.stream().map(Trees::name).toList())) {
      return false;
    }
    for (ProofNode next = nodeOf(branch.goal());
        next instanceof ProofNode.PatternSplit split;
        next = nodeOf(split.branches().get(0).goal())) {
      if (split.branches().size() > 1 || names.contains(split.variable())) {
        return false;
      }
    }
    return true;
  }

  // A `rewrite` and the clauses under a `with` do not see the `where` of their clause.
  private boolean endsInTerm(@Nullable GoalId goal) {
    ProofNode node = nodeOf(goal);
    ProofNode next = node instanceof ProofNode.Where where ? where.use() : node;
    if (next == null || next instanceof ProofNode.Filling || next.goals().isEmpty()) {
      return true;
    }
    boolean endsLeftSide =
        next instanceof ProofNode.WithSplit with
            ? !onlyNames(with) || !inlines.test(with)
            : next instanceof ProofNode.Rewritten;
    return !endsLeftSide && endsInTerm(next.goals().get(next.goals().size() - 1));
  }

  private @Nullable ProofNode nodeOf(@Nullable GoalId goal) {
    return goal == null ? null : tree.nodeOf(tree.belowHiding(goal));
  }

  /** The term with its holes filled; the lemmas that it needs are added to {@code where}. */
  private Expression term(ProofNode node, Inlining values, List<Declaration> where) {
    if (node instanceof ProofNode.Where local) {
      where.addAll(local(local.lemma(), values));
      return term(local.use(), values, where);
    }
    return Syntax.everywhere(
        fillingOf(node, where).term(),
        part -> {
          ProofNode inner = part instanceof Expression.Hole hole ? nodeOf(new GoalId(hole)) : null;
          return inner == null ? part : term(inner, values, where);
        });
  }

  private static ProofNode.Filling fillingOf(ProofNode node, List<Declaration> where) {
    if (node instanceof ProofNode.Declared declared) {
      where.addAll(declared.lemmas());
      return declared.use();
    }
    return (ProofNode.Filling) node;
  }

  /** What a lemma adds to the {@code where} of its clause. */
  private List<Declaration> local(LocalLemma lemma, Inlining values) {
    if (!lemma.inferred()) {
      return definition(lemma, values);
    }
    // Each is defined after its use, which may be in the clauses of another such lemma.
    int place = after.size();
    List<Declaration> definition = definition(lemma, nothing);
    before.add(definition.get(0));
    after.addAll(place, definition.subList(1, definition.size()));
    return List.of();
  }

  private static List<String> namesOf(List<Binder> variables) {
    return variables.stream().map(Binder::name).toList();
  }
}
