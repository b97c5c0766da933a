package ndprove.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A definition in the proof: the theorem itself, or one in a {@code where}. */
record Lemma(String name, String type, List<ProofClause> clauses) {
  /** Replaces the clause whose right-hand side holds the goal. */
  Lemma edit(Pending goal, Function<ProofClause, List<ProofClause>> change) {
    return new Lemma(name, type, ProofClause.edit(clauses, clause -> clause.holds(goal), change));
  }

  Lemma edit(ProofClause target, List<ProofClause> replacement) {
    return new Lemma(
        name, type, ProofClause.edit(clauses, clause -> clause == target, clause -> replacement));
  }

  /** The clause of a goal, after the with-clauses that lead to it in the innermost lemma. */
  record Place(Lemma lemma, List<ProofClause> path) {
    ProofClause clause() {
      return path.get(path.size() - 1);
    }
  }

  /** Every clause, outer ones first. */
  List<Place> places() {
    List<Place> places = new ArrayList<>();
    collect(clauses, List.of(), places);
    return places;
  }

  private void collect(List<ProofClause> siblings, List<ProofClause> above, List<Place> into) {
    for (ProofClause clause : siblings) {
      List<ProofClause> path = Texts.append(above, clause);
      into.add(new Place(this, path));
      for (Lemma local : clause.where()) {
        into.addAll(local.places());
      }
      collect(clause.branches(), path, into);
    }
  }

  Place placeOf(Pending goal) {
    return places().stream().filter(place -> place.clause().holds(goal)).findFirst().orElseThrow();
  }

  String render(String indent) {
    StringBuilder text =
        new StringBuilder(indent + name + " : " + Texts.indented(type, indent) + "\n");
    ProofClause.render(clauses, name, null, indent, text);
    return text.toString();
  }
}
