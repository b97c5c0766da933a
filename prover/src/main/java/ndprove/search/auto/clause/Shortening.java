package ndprove.search.auto.clause;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of lemmas, without the uses of those that are known already or only pass a call on.
 */
public final class Shortening {
  /** In nodes: about what fits on a line. */
  private static final int LARGEST_INLINED = 24;

  private final Theory theory;
  private final KnownLemmas known;
  private final @Nullable ImportableNames importable;
  private final Map<Symbol, List<LemmaClause>> clauses = new HashMap<>();
  private final Memo<Symbol, Optional<Form>> replacements = new Memo<>(Optional.empty());

  /** Without any of {@code lemmasByType}, the search's own proofs stay. */
  public Shortening(Theory theory, Map<Form, Symbol> lemmasByType, ImportableNames importable) {
    this.theory = theory;
    this.known = new KnownLemmas(theory, lemmasByType);
    this.importable = lemmasByType.isEmpty() ? null : importable;
  }

  /** The same for the statement that the search is for, which may be a known lemma itself. */
  public List<LemmaClause> clausesOfMain(Lemma main) {
    List<LemmaClause> own = clausesOf(main);
    Form replacement = isImmediate(own) ? null : known.replacementOf(main);
    List<Form> parameters = Local.forms(main.statement().parameters());
    if (replacement != null) {
      return List.of(new LemmaClause(main, parameters, replacement.apply(parameters)));
    }
    return own.size() == 1 && restsOnCertificate(own.get(0).proof()) ? decided(main, own) : own;
  }

  private boolean restsOnCertificate(Form proof) {
    return Forms.symbols(proof).stream()
        .map(theory.lemmas()::named)
        .anyMatch(lemma -> lemma != null && hasCertificate(lemma));
  }

  private static boolean hasCertificate(Lemma lemma) {
    return lemma.branches().stream().anyMatch(each -> DecidedLemmas.hasCertificate(each.proof()));
  }

  private List<LemmaClause> decided(Lemma lemma, List<LemmaClause> otherwise) {
    Form proof =
        importable == null ? null : DecidedLemmas.prove(lemma.statement(), theory, importable);
    return proof == null
        ? otherwise
        : List.of(new LemmaClause(lemma, Local.forms(lemma.statement().parameters()), proof));
  }

  /** Whether it is `refl` or a hypothesis, which no lemma could improve on. */
  private static boolean isImmediate(List<LemmaClause> proof) {
    return proof.size() == 1 && Inference.bare(proof.get(0).proof()).size() <= 1;
  }

  public List<LemmaClause> clausesOf(Lemma lemma) {
    List<LemmaClause> own = clauses.get(lemma.symbol());
    if (own == null) {
      own =
          LemmaClause.of(lemma, theory).stream()
              .map(
                  clause ->
                      new LemmaClause(lemma, clause.patterns(), shortened(clause.proof(), lemma)))
              .toList();
      own = hasCertificate(lemma) ? decided(lemma, own) : own;
      clauses.put(lemma.symbol(), own);
    }
    return own;
  }

  private Form shortened(Form proof, Lemma within) {
    Form inner = Forms.map(proof, part -> shortened(part, within));
    Lemma used =
        proof.head() instanceof Symbol symbol && symbol != within.symbol()
            ? theory.lemmas().named(symbol)
            : null;
    return used == null
        ? inner
        : replacements
            .of(used.symbol(), () -> Optional.ofNullable(replacementOf(used)))
            .map(function -> function.apply(inner.arguments()))
            .orElse(inner);
  }

  private @Nullable Form replacementOf(Lemma lemma) {
    Form replacement = known.replacementOf(lemma);
    List<LemmaClause> own = replacement == null ? clausesOf(lemma) : List.of();
    List<Local> parameters = lemma.statement().parameters();
    if (own.size() != 1 || !own.get(0).patterns().equals(Local.forms(parameters))) {
      return replacement;
    }
    Form proof = Inference.bare(own.get(0).proof());
    boolean passesOn =
        proof.head() instanceof Symbol other
            && !other.isConstructor()
            && !Forms.symbols(proof).contains(lemma.symbol())
            && proof.arguments().stream().allMatch(Shortening::isPlain)
            && proof.size() <= LARGEST_INLINED;
    return passesOn ? Binders.lambdas(parameters, proof) : null;
  }

  // Whether it has neither a step of a proof nor a λ.
  private static boolean isPlain(Form annotated) {
    Form argument = Inference.bare(annotated);
    return argument.equals(Inference.REFLEXIVITY)
        || argument.size() == 0
        || (!(argument.head() instanceof Inference)
            && !argument.isLambda()
            && argument.arguments().stream().allMatch(Shortening::isPlain));
  }
}
