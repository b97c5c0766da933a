package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** The text of a proof: its main lemma, and all the lemmas that this rests on, in their order. */
public final class Script {
  private final Theory theory;
  private final Vocabulary vocabulary;
  private final Terms terms;
  private final Lemma main;
  private final Map<Lemma, List<Clause>> clauses = new LinkedHashMap<>();
  private final Map<Clause, String> written = new HashMap<>();
  private final Map<Lemma, String> signatures = new HashMap<>();
  private final Set<Clause> explicit = new HashSet<>();

  /**
   * @param inScope the lemmas that can be named, by their types
   * @param owner the definition that the proof is for
   * @param isOwner whether the main lemma is that definition itself
   */
  public Script(
      Theory theory,
      Vocabulary vocabulary,
      Map<Form, Symbol> inScope,
      Lemma main,
      String owner,
      boolean isOwner) {
    this.theory = theory;
    this.vocabulary = vocabulary;
    this.terms = new Terms(theory, vocabulary, inScope);
    this.main = main;
    collect(main);
    for (Lemma lemma : clauses.keySet()) {
      if (lemma.symbol() == main.symbol() && isOwner) {
        vocabulary.call(lemma.symbol(), owner);
      } else {
        vocabulary.invent(lemma.symbol(), owner + "-lemma", true);
      }
    }
  }

  private void collect(Lemma lemma) {
    Set<Symbol> used = new LinkedHashSet<>();
    List<Clause> own = Clause.of(lemma, theory);
    own.forEach(clause -> Forms.addSymbols(clause.proof(), used));
    for (Symbol symbol : used) {
      Lemma other = symbol == lemma.symbol() ? null : theory.lemmas().named(symbol);
      if (other != null && !clauses.containsKey(other)) {
        collect(other);
      }
    }
    clauses.put(lemma, own);
  }

  /** A sequent as lines for a message: the hypotheses, and then the goal. */
  public static List<String> show(Theory theory, Vocabulary vocabulary, Sequent sequent) {
    Terms terms = new Terms(theory, vocabulary, Map.of());
    Names names = terms.newNames();
    sequent.patterns().stream().map(Form::local).filter(Objects::nonNull).forEach(names::of);
    Forms.plus(sequent.propositions(), sequent.goal())
        .forEach(claim -> Forms.locals(claim).forEach(names::of));
    List<String> lines = new ArrayList<>();
    sequent
        .propositions()
        .forEach(fact -> lines.add("  " + terms.write(fact, true, names).written()));
    lines.add("⊢ " + terms.write(sequent.goal(), true, names).written());
    return lines;
  }

  /** The clauses of the main lemma. Call it before {@link #declarations}, which they add to. */
  public String mainClauses() {
    return Wrapping.wrap(clausesOf(main));
  }

  /** The main lemma at the names of its first parameters, where a null stands for no name. */
  public String mainUse(List<@Nullable String> arguments) {
    List<String> words = new ArrayList<>();
    int needed = 0;
    for (int at = 0; at < arguments.size(); at++) {
      String name = Objects.requireNonNullElse(arguments.get(at), "_");
      boolean isHidden = main.statement().telescope().hidden().get(at);
      words.add(isHidden ? "{" + name + "}" : name);
      needed = isHidden && name.equals("_") ? needed : words.size();
    }
    return Text.atom(terms.nameOf(main.symbol())).appliedTo(words.subList(0, needed)).written();
  }

  /** The main proof as one short term over these names, or null if it needs clauses. */
  public @Nullable String mainTerm(List<@Nullable String> arguments) {
    List<Local> parameters = main.statement().parameters();
    Map<Local, String> known = new HashMap<>(vocabulary.fixed());
    List<Clause> own = Objects.requireNonNull(clauses.get(main));
    if (own.size() != 1 || !own.get(0).patterns().equals(Local.forms(parameters))) {
      return null;
    }
    Form proof = own.get(0).proof();
    if (Forms.symbols(proof).contains(main.symbol())) {
      return null;
    }
    for (int at = parameters.size() - 1; at >= 0; at--) {
      String name = at < arguments.size() ? arguments.get(at) : null;
      if (name != null) {
        known.put(parameters.get(at), name);
      } else if (at >= arguments.size()) {
        proof =
            Binders.lambda(
                parameters.get(at), main.statement().telescope().hidden().get(at), proof);
      } else if (proof.contains(parameters.get(at).form())) {
        return null;
      }
    }

    String term = terms.write(proof, true, new Names(vocabulary, theory.logic(), known)).written();
    if (term.contains("\n") || term.contains("λ z")) {
      terms.helpers().takeDefinitions();
      return null;
    }
    return term;
  }

  /** The lemmas, with a blank line between two. */
  public String declarations(boolean includesMain) {
    List<String> definitions = new ArrayList<>();
    for (Lemma lemma : clauses.keySet()) {
      if (includesMain || lemma.symbol() != main.symbol()) {
        String type = terms.write(lemma.symbol().type(), true, terms.newNames()).written();
        String signature = terms.nameOf(lemma.symbol()) + " : " + type;
        signatures.put(lemma, Wrapping.wrap(signature));
        definitions.add(signature + "\n" + clausesOf(lemma));
      }
    }
    definitions.addAll(0, terms.helpers().takeDefinitions());
    return Wrapping.wrap(String.join("\n\n", definitions));
  }

  private String clausesOf(Lemma lemma) {
    List<String> texts = new ArrayList<>();
    for (Clause clause : Objects.requireNonNull(clauses.get(lemma))) {
      String text = Clauses.write(theory, terms, clause, !explicit.contains(clause));
      written.put(clause, Wrapping.wrap(text));
      texts.add(text);
    }
    return String.join("\n", texts);
  }

  /**
   * Turns the clauses that hold these lines to the explicit style, or all if none does.
   *
   * @return whether that changes anything
   */
  public boolean retreatFrom(List<String> rejectedLines) {
    List<Clause> blamed = new ArrayList<>();
    written.forEach(
        (clause, text) -> {
          String own = text + "\n" + signatures.getOrDefault(clause.lemma(), "");
          if (own.lines().map(String::strip).anyMatch(rejectedLines::contains)) {
            blamed.add(clause);
          }
        });
    return explicit.addAll(blamed) || explicit.addAll(written.keySet());
  }
}
