package ndprove.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.elab.Outcome;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Primitives;
import ndprove.kernel.Constant;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The one place where something counts as proved: the kernel has admitted the constant, its type is
 * the statement as first elaborated, and the kernel's list of its assumptions is empty. Every
 * {@code qed}, every {@code proved} and every exit status 0 comes from here.
 */
public final class Judgement {
  private final Constant constant;
  private final @Nullable String misstatement;

  private Judgement(Constant constant, @Nullable String misstatement) {
    this.constant = constant;
    this.misstatement = misstatement;
  }

  /** For a constant that was elaborated just once, so that its type is the statement. */
  public static Judgement of(Constant constant) {
    return new Judgement(constant, null);
  }

  /** For the translation of a Curry property that may be false although its translation is true. */
  public static Judgement ofUnfaithful(Constant constant) {
    return new Judgement(constant, "its translation does not carry over to Curry");
  }

  /** For a theorem that is to have the type of {@code stated}. */
  public static Judgement of(Constant theorem, Constant stated) {
    return compared(theorem, stated, any -> false);
  }

  /** The same where holes were filled since, as they may be in what the statement mentions. */
  public static Judgement ofFilled(Constant theorem, Constant stated) {
    return compared(theorem, stated, mentioned -> of(mentioned).restsOnHole());
  }

  private static Judgement compared(
      Constant theorem, Constant stated, Predicate<Constant> mayChange) {
    return new Judgement(
        theorem,
        theorem.isAdmitted() && stated.isAdmitted()
            ? Correspondence.difference(stated, theorem, mayChange)
            : "the kernel has not admitted its statement");
  }

  /**
   * What does not hold among all that was declared. That is each such constant with a top-level
   * name and, of those in a {@code where}, an applied module or the like, each that assumes
   * something new.
   */
  public static List<Judgement> doubtsIn(Outcome outcome) {
    return doubtsIn(outcome, any -> true);
  }

  /** The same among some of the constants. */
  public static List<Judgement> doubtsIn(Outcome outcome, Predicate<Constant> included) {
    Set<Constant> named = new HashSet<>(outcome.defined());
    List<Judgement> doubts = new ArrayList<>();
    Set<Constant> used = new HashSet<>();
    for (Constant constant : outcome.constants()) {
      Judgement judgement = of(constant);
      if (included.test(constant)
          && !judgement.holds()
          && (judgement.isPostulate()
              || used.addAll(judgement.assumptions())
              || named.contains(constant))) {
        doubts.add(judgement);
      }
    }
    return doubts;
  }

  /** The worst among all that was declared, as by applying a module; null if nothing was. */
  public static @Nullable Judgement ofAll(Outcome outcome) {
    return outcome.constants().stream()
        .map(Judgement::of)
        .min(Comparator.comparing(Judgement::holds).thenComparing(each -> each.passes(true)))
        .orElse(null);
  }

  public Constant constant() {
    return constant;
  }

  public boolean holds() {
    return misstatement == null && assumptions().isEmpty();
  }

  /** Whether it holds, or would but for postulates that the user has allowed. */
  public boolean passes(boolean allowPostulates) {
    return holds() || (allowPostulates && misstatement == null && !restsOnHole());
  }

  public Verdict.Answer answer(boolean allowPostulates) {
    return passes(allowPostulates) ? Verdict.Answer.PROVED : Verdict.Answer.OPEN;
  }

  /** How its type differs from the statement, or null. */
  public @Nullable String misstatement() {
    return misstatement;
  }

  public boolean restsOnHole() {
    return assumptions().stream().anyMatch(Judgement::isHole);
  }

  /** Every assumption that is no hole, whatever a label in the cache may call it. */
  public List<Constant> postulates() {
    return assumptions().stream().filter(assumed -> !isHole(assumed)).toList();
  }

  public boolean isPostulate() {
    return assumptions().contains(constant) && !isHole(constant);
  }

  private Set<Constant> assumptions() {
    return constant.isAdmitted() ? constant.assumptions() : Set.of(constant);
  }

  // A definition with an error, or whose hole leaves too much open, is assumed whole.
  private static boolean isHole(Constant assumed) {
    return assumed == Primitives.HOLE || !assumed.isAdmitted() || Origin.of(assumed).hasFailed();
  }

  /** Why it does not hold, or that it rests on nothing. */
  public String sentence() {
    if (misstatement != null) {
      return "the proof of " + constant + " is not of what was stated: " + misstatement;
    }
    if (isPostulate()) {
      return constant + " is a postulate";
    }
    List<String> parts = new ArrayList<>();
    if (restsOnHole()) {
      parts.add("a hole that is still open");
    }
    List<String> names = postulates().stream().map(Constant::name).sorted().toList();
    if (!names.isEmpty()) {
      parts.add(Reliance.listed(names));
    }
    return constant
        + " rests on "
        + (parts.isEmpty() ? "no postulate" : String.join(" and ", parts));
  }

  /** Why it does not hold: an error unless it {@link #passes}, and then a warning. */
  public Diagnostic diagnostic(boolean allowPostulates) {
    Span place = Origin.of(constant).span();
    if (passes(allowPostulates)) {
      return warning(place);
    }
    return passes(true)
        ? Diagnostic.error(kind(), place, sentence(), "--allow-postulates accepts that.")
        : Diagnostic.error(kind(), place, sentence());
  }

  /** Why it does not hold, for a time when no verdict is due yet. */
  public Diagnostic warning(Span place) {
    return Diagnostic.warning(kind(), place, sentence());
  }

  private ErrorKind kind() {
    return misstatement != null
        ? ErrorKind.TYPE
        : restsOnHole() ? ErrorKind.UNSOLVED : ErrorKind.POSTULATE;
  }
}
