package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.kernel.Visibility;
import ndprove.search.auto.clause.ClauseStyle;
import ndprove.search.auto.clause.Idioms;
import ndprove.search.auto.clause.LemmaClause;
import ndprove.search.auto.clause.Shortening;
import ndprove.search.auto.clause.WithClause;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** The syntax of a proof: its main lemma, and all the lemmas that this rests on, in their order. */
public final class ProofWriter {
  private final Theory theory;
  private final Vocabulary vocabulary;
  private final TermWriter terms;
  private final Lemma main;
  private final Map<Lemma, List<LemmaClause>> clauses = new LinkedHashMap<>();
  private final Map<LemmaClause, List<Declaration.Clause>> written = new HashMap<>();
  private final Map<LemmaClause, List<WithClause>> shaped = new HashMap<>();
  private final Set<Lemma> begun = new HashSet<>();
  private final Set<Lemma> needed = new HashSet<>();
  private final Set<Lemma> named = new HashSet<>();

  /** For a lemma of a mutual induction, those that it uses and whose clauses come after its own. */
  private final Map<Lemma, List<Lemma>> ahead = new HashMap<>();

  private final Map<Lemma, Declaration> signatures = new HashMap<>();
  private final Map<LemmaClause, ClauseStyle> styles = new HashMap<>();

  /**
   * @param inScope the lemmas that can be named, by their types
   * @param owner the definition that the proof is for
   * @param isOwner whether the main lemma is that definition itself
   */
  public ProofWriter(
      Theory theory,
      Vocabulary vocabulary,
      Map<Form, Symbol> inScope,
      Lemma main,
      String owner,
      boolean isOwner) {
    this.theory = theory;
    this.vocabulary = vocabulary;
    this.terms = new TermWriter(theory, vocabulary, inScope);
    this.main = main;
    Shortening shortening = new Shortening(theory, inScope, vocabulary.importable());
    collect(main, shortening.clausesOfMain(main), shortening);
    vocabulary.call(main.symbol(), isOwner ? owner : vocabulary.numberedName(owner + "-lemma"));
    named.add(main);
    plan();
  }

  /** Shapes the clauses in their present styles, and names the lemmas that these still use. */
  private void plan() {
    needed.clear();
    need(main);
    for (Lemma lemma : clauses.keySet()) {
      if (needed.contains(lemma) && named.add(lemma)) {
        vocabulary.invent(lemma.symbol(), LemmaNames.of(lemma, theory));
      }
    }
  }

  private void need(Lemma lemma) {
    if (!needed.add(lemma)) {
      return;
    }
    List<LemmaClause> siblings = Objects.requireNonNull(clauses.get(lemma));
    Set<Symbol> used = new LinkedHashSet<>();
    for (LemmaClause clause : siblings) {
      ClauseStyle style = styles.computeIfAbsent(clause, ClauseStyle::firstFor);
      shaped
          .computeIfAbsent(
              clause, same -> Idioms.of(clause, siblings, style, theory, vocabulary.importable()))
          .forEach(part -> part.terms().forEach(term -> Forms.addSymbols(term, used)));
      if (lemma == main && TermWriter.isSimple(clause.proof())) {
        // It may be written as it stands.
        Forms.addSymbols(clause.proof(), used);
      }
    }
    used.stream()
        .filter(symbol -> symbol != main.symbol())
        .map(theory.lemmas()::named)
        .filter(Objects::nonNull)
        .forEach(this::need);
  }

  private void collect(Lemma lemma, List<LemmaClause> own, Shortening shortening) {
    Set<Symbol> used = new LinkedHashSet<>();
    begun.add(lemma);
    own.forEach(clause -> Forms.addSymbols(clause.proof(), used));
    for (Symbol symbol : used) {
      Lemma other = symbol == lemma.symbol() ? null : theory.lemmas().named(symbol);
      if (other != null && !begun.contains(other)) {
        collect(other, shortening.clausesOf(other), shortening);
      } else if (other != null && !clauses.containsKey(other)) {
        ahead.computeIfAbsent(lemma, key -> new ArrayList<>()).add(other);
      }
    }
    clauses.put(lemma, own);
  }

  /** A sequent as lines for a message: the hypotheses, and then the goal. */
  public static List<String> show(Theory theory, Vocabulary vocabulary, Sequent sequent) {
    TermWriter terms = new TermWriter(theory, vocabulary, Map.of());
    VariableNames names = terms.newNames();
    sequent.patterns().stream().map(Form::local).filter(Objects::nonNull).forEach(names::of);
    Forms.plus(sequent.propositions(), sequent.goal())
        .forEach(claim -> Forms.locals(claim).forEach(names::of));
    List<String> lines = new ArrayList<>();
    sequent
        .propositions()
        .forEach(fact -> lines.add("  " + SourcePrinter.print(terms.write(fact, true, names))));
    lines.add("⊢ " + SourcePrinter.print(terms.write(sequent.goal(), true, names)));
    return lines;
  }

  /** A form that needs no lemma, over variables with these names. */
  public static Expression term(
      Theory theory, Vocabulary vocabulary, Form form, Map<Local, String> names) {
    return new TermWriter(theory, vocabulary, Map.of())
        .write(form, true, new VariableNames(vocabulary, theory.logic(), names));
  }

  /** The clauses of the main lemma. Call it before {@link #declarations}, which they add to. */
  public List<Declaration.Clause> mainClauses() {
    return clausesOf(main);
  }

  /** The main lemma at the names of its first parameters, where a null stands for no name. */
  public Expression mainUse(List<@Nullable String> arguments) {
    List<Argument> given = new ArrayList<>();
    int needed = 0;
    for (int at = 0; at < arguments.size(); at++) {
      String name = arguments.get(at);
      Visibility visibility = main.statement().telescope().visibilities().get(at);
      given.add(Trees.argument(name == null ? Trees.UNDERSCORE : Trees.name(name), visibility));
      needed = visibility.isHidden() && name == null ? needed : given.size();
    }
    return Trees.apply(terms.nameOf(main.symbol()), given.subList(0, needed));
  }

  /** The main proof as one short term over these names, or null if it needs clauses. */
  public @Nullable Expression mainTerm(List<@Nullable String> arguments) {
    List<Local> parameters = main.statement().parameters();
    Map<Local, String> known = new HashMap<>(vocabulary.fixed());
    List<LemmaClause> own = Objects.requireNonNull(clauses.get(main));
    if (own.size() != 1 || !own.get(0).patterns().equals(Local.forms(parameters))) {
      return null;
    }
    Form proof = own.get(0).proof();
    if (Forms.symbols(proof).contains(main.symbol()) || !TermWriter.isSimple(proof)) {
      return null;
    }
    for (int at = parameters.size() - 1; at >= 0; at--) {
      String name = at < arguments.size() ? arguments.get(at) : null;
      if (name != null) {
        known.put(parameters.get(at), name);
      } else if (at >= arguments.size()) {
        proof =
            Binders.lambda(
                parameters.get(at), main.statement().telescope().visibilities().get(at), proof);
      } else if (proof.contains(parameters.get(at).form())) {
        return null;
      }
    }

    return terms.write(proof, true, new VariableNames(vocabulary, theory.logic(), known));
  }

  /** The lemmas, each as a signature and its clauses. */
  public List<Declaration> declarations(boolean includesMain) {
    List<Declaration> declarations = new ArrayList<>();
    signatures.clear();
    for (Lemma lemma : clauses.keySet()) {
      if (needed.contains(lemma) && (includesMain || lemma.symbol() != main.symbol())) {
        for (Lemma stated : Forms.plus(ahead.getOrDefault(lemma, List.of()), lemma)) {
          if (needed.contains(stated) && !signatures.containsKey(stated)) {
            Declaration signature = terms.signature(stated.symbol());
            signatures.put(stated, signature);
            declarations.add(signature);
          }
        }
        declarations.addAll(clausesOf(lemma));
      }
    }
    declarations.addAll(0, terms.helpers().takeDefinitions());
    declarations.addAll(0, vocabulary.auxiliaryDefinitions());
    declarations.addAll(0, vocabulary.imports());
    return declarations;
  }

  private List<Declaration.Clause> clausesOf(Lemma lemma) {
    List<Declaration.Clause> all = new ArrayList<>();
    for (LemmaClause clause : Objects.requireNonNull(clauses.get(lemma))) {
      List<Declaration.Clause> own =
          ClauseWriter.write(terms, clause, Objects.requireNonNull(shaped.get(clause)));
      written.put(clause, own);
      all.addAll(own);
    }
    return all;
  }

  /**
   * Turns to a plainer style the clauses that these declarations were written for, or all if there
   * is none.
   *
   * @return whether that changes anything
   */
  public boolean retreatFrom(List<Declaration> rejected) {
    List<LemmaClause> blamed = new ArrayList<>();
    written.forEach(
        (clause, lines) -> {
          for (Declaration culprit : rejected) {
            if (culprit == signatures.get(clause.lemma())
                || lines.stream().anyMatch(line -> line == culprit)) {
              blamed.add(clause);
            }
          }
        });
    return retreat(blamed) || retreat(written.keySet());
  }

  private boolean retreat(Collection<LemmaClause> blamed) {
    Map<LemmaClause, ClauseStyle> before = Map.copyOf(styles);
    new HashSet<>(blamed)
        .forEach(clause -> styles.computeIfPresent(clause, (same, style) -> style.plainer()));
    blamed.forEach(shaped::remove);
    plan();
    return !styles.equals(before);
  }
}
