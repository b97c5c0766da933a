package ndprove.proof.tree;

import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The node that each goal has been given. A goal without one is open. */
public final class ProofTree {
  public static final ProofTree EMPTY =
      new ProofTree(io.vavr.collection.HashMap.empty(), TreeSet.empty(), Vector.empty());

  private final io.vavr.collection.Map<GoalId, ProofNode> nodes;
  private final TreeSet<String> lemmaNames;
  private final Vector<GoalId> postponed;

  private ProofTree(
      io.vavr.collection.Map<GoalId, ProofNode> nodes,
      TreeSet<String> lemmaNames,
      Vector<GoalId> postponed) {
    this.nodes = nodes;
    this.lemmaNames = lemmaNames;
    this.postponed = postponed;
  }

  public @Nullable ProofNode nodeOf(GoalId goal) {
    return nodes.get(goal).getOrNull();
  }

  public ProofTree with(GoalId goal, ProofNode node) {
    TreeSet<String> names = lemmaNames;
    if (node instanceof ProofNode.Where where) {
      names = names.add(where.lemma().name());
    } else if (node instanceof ProofNode.StatedFact fact) {
      names = names.add(fact.lemma().name());
    } else if (node instanceof ProofNode.NamedFact fact) {
      names = names.add(fact.alias());
    }
    return new ProofTree(nodes.put(goal, node), names, postponed);
  }

  /** The tree in which these goals are open again. */
  public ProofTree reopening(List<GoalId> goals) {
    return new ProofTree(nodes.removeAll(goals), lemmaNames, postponed);
  }

  /** The tree in which this goal stays a hole for good. */
  public ProofTree postponing(GoalId goal) {
    return new ProofTree(nodes, lemmaNames, postponed.append(goal));
  }

  public List<GoalId> postponed() {
    return postponed.asJava();
  }

  /** The first goal from this one down whose node, if it has one, is written in the proof. */
  public GoalId belowHiding(GoalId goal) {
    return nodeOf(goal) instanceof ProofNode.Hiding hiding ? belowHiding(hiding.rest()) : goal;
  }

  /** The lemmas that a step has defined only to make a hypothesis of them. */
  public Set<String> lemmasOfHypotheses() {
    Set<String> names = new HashSet<>();
    for (ProofNode node : nodes.values()) {
      if (node instanceof ProofNode.Where where && where.use() instanceof ProofNode.WithSplit) {
        names.add(where.lemma().name());
      }
    }
    return names;
  }

  public boolean hasLemma(String name) {
    return lemmaNames.contains(name);
  }

  public boolean hasMoreLemmasThan(ProofTree earlier) {
    return lemmaNames.size() > earlier.lemmaNames.size();
  }

  /** Whether no goal is open at this one or below it. */
  public boolean isClosed(GoalId goal) {
    return allBelow(goal, node -> true);
  }

  /** Whether the lemma has all its clauses, and they need nothing that comes after the theorem. */
  public boolean isDefined(LocalLemma lemma) {
    return !lemma.inferred()
        && allBelow(
            lemma.body(),
            node -> !(node instanceof ProofNode.Where where && where.lemma().inferred()));
  }

  private boolean allBelow(GoalId goal, Predicate<ProofNode> test) {
    ProofNode node = nodeOf(goal);
    if (node == null || !test.test(node)) {
      return false;
    }
    for (GoalId below : node.goals()) {
      if (!allBelow(below, test)) {
        return false;
      }
    }
    return true;
  }
}
