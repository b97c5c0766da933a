package ndprove.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.elab.Probe;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Hole;
import ndprove.elab.context.Notations;
import ndprove.elab.scope.Importer;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import org.jspecify.annotations.Nullable;

/** A proof under way. It is immutable: a step gives a new proof, and undoing is keeping the old. */
public final class Proof {
  private final State state;
  private final List<String> notes;
  private final @Nullable HoleSite site;

  private Proof(State state, List<String> notes, @Nullable HoleSite site) {
    this.state = state;
    this.notes = notes;
    this.site = site;
  }

  /** Opens a proof, and introduces the leading implicit arguments under their own names. */
  public static Proof start(TopLevel topLevel, Importer importer, String name, Span type) {
    return new Proof(open(topLevel, importer, name, type), List.of(), null);
  }

  /** Opens a proof of a hole in a file, whose {@code topLevel} is the one at its end. */
  public static Proof ofHole(TopLevel topLevel, Importer importer, Hole hole) {
    HoleSite site = HoleSite.of(hole);
    Declaration.Signature signature = site.signature();
    if (signature != null) {
      return new Proof(
          open(topLevel.at(hole), importer, signature.name().text(), signature.type().span()),
          List.of(),
          site);
    }
    Pending goal = Pending.first();
    Lemma root = new Lemma("_", "_", List.of(ProofClause.of("", List.of(), goal.hole())));
    return new Proof(
        State.of(
            new Setting(topLevel.at(hole), importer, "", hole, Refolding.of(hole.type())),
            root,
            List.of(goal),
            0),
        List.of(),
        site);
  }

  private static State open(TopLevel topLevel, Importer importer, String name, Span type) {
    Probe probe = new Probe(topLevel, topLevel.context(), importer);
    Value rest = probe.checkType(Parser.expression(type));
    probe.finish();
    Refolding refolding = Refolding.of(rest);
    List<String> names = new ArrayList<>();
    while (Evaluator.whnf(rest) instanceof Value.Pi pi && pi.binder().hidden()) {
      String wanted = pi.binder().name().equals("_") ? "x" : pi.binder().name();
      while (names.contains(wanted) || Notations.isConstructor(wanted, topLevel.context())) {
        wanted += "′";
      }
      names.add(wanted);
      rest = pi.instantiate(pi.fresh());
    }
    Pending goal = Pending.first();
    String patterns = String.join(" ", names.stream().map(SourcePrinter::braced).toList());
    Lemma root =
        new Lemma(name, Texts.of(type), List.of(ProofClause.of(patterns, List.of(), goal.hole())));
    try {
      return State.of(new Setting(topLevel, importer, "", null, refolding), root, List.of(goal), 0);
    } catch (DiagnosticException error) {
      throw new DiagnosticException(error.diagnostic().at(type));
    }
  }

  /** Runs a step on the first goal, or throws a {@link DiagnosticException} that says why not. */
  public Proof step(Span text) {
    StepText step = StepText.of(text);
    if (state.pending.isEmpty()) {
      throw step.failure("no goal is left; finish with `qed`");
    }
    String own = state.root.name();
    if (Texts.names(step.rest().text()).contains(own) && state.context().local(own) == null) {
      throw step.failure(
          own + " cannot be used in its own proof",
          "`induction` gives it for smaller arguments, as `ih`.");
    }
    List<String> remarks = new ArrayList<>();
    try {
      return new Proof(run(step, remarks), remarks, site);
    } catch (DiagnosticException error) {
      Diagnostic diagnostic = error.diagnostic();
      throw diagnostic.span().source() == text.source()
          ? error
          : new DiagnosticException(diagnostic.at(step.whole()));
    }
  }

  private State run(StepText step, List<String> remarks) {
    return switch (step.word()) {
      case INTRO -> new Introduction(state, step).run();
      case EXACT, REFINE -> new TermSteps(state, step).refine();
      case ASSUMPTION -> new TermSteps(state, step).assumption();
      case APPLY -> new Applying(state, step).run();
      case REFL, NDREFL -> new ConstructorSteps(state, step).reflexivity();
      case LEFT, RIGHT -> new ConstructorSteps(state, step).side(remarks);
      case EXISTS, SPLIT -> new ConstructorSteps(state, step).pair();
      case REWRITE -> Rewriting.run(state, step, remarks);
      case CASES -> new Cases(step).run(state);
      case ABSURD -> new Absurdity(step).run(state);
      case INDUCTION -> new Induction(step).run(state, remarks);
      case HAVE -> new Having(step).run(state);
      case NORMALIZE, UNFOLD -> new TermSteps(state, step).view(remarks);
    };
  }

  public List<Goal> goals() {
    return state.pending.stream().map(state::goalOf).toList();
  }

  /** Remarks on the step that gave this proof. */
  public List<String> notes() {
    return notes;
  }

  /** Puts a goal first; they are counted from 1. */
  public Proof focus(int number) {
    List<Pending> goals = new ArrayList<>(state.pending);
    goals.add(0, goals.remove(number - 1));
    return new Proof(state.reorder(goals), List.of(), site);
  }

  /** With declarations that go before the proof, and that later steps may use. */
  public Proof withLemmas(String text) {
    return text.isBlank()
        ? this
        : new Proof(state.in(state.setting.withLemmas(text)), List.of(), site);
  }

  /** The finished proof as Agda text. There must be no goal left. */
  public String finish() {
    Lemma root = polished();
    String text = root.render("");
    boolean isTerm = state.setting.hole() != null;
    return state.setting.lemmas()
        + (isTerm ? text.substring(text.indexOf("_ = ") + "_ = ".length()) : text);
  }

  /** For the proof of a hole: the text of its file with the proof in its place. */
  public String completedSource() {
    return Objects.requireNonNull(site).complete(polished(), state.setting.lemmas());
  }

  private Lemma polished() {
    if (!state.pending.isEmpty()) {
      throw new IllegalStateException("the proof still has goals");
    }
    return new Polishing(state.setting).polish(state.root);
  }
}
