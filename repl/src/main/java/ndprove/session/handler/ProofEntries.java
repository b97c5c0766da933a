package ndprove.session.handler;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ndprove.check.Judgement;
import ndprove.elab.Outcome;
import ndprove.elab.Probe;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Entry;
import ndprove.kernel.Constant;
import ndprove.proof.step.StepWord;
import ndprove.search.refute.Refuter;
import ndprove.session.entry.EntryShape;
import ndprove.session.entry.StepWords;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.output.Prose;
import ndprove.session.proving.GoalView;
import ndprove.session.proving.HoleTarget;
import ndprove.session.proving.OpenProof;
import ndprove.session.turn.Logged;
import ndprove.session.turn.SessionState;
import ndprove.session.turn.Turn;
import ndprove.session.workspace.Workspace;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedDeclarations;
import org.jspecify.annotations.Nullable;

/** Opens, steps through and closes proofs. */
record ProofEntries(Turn turn) {
  private static final Set<String> RESERVED = Set.of("undo", "abort", "qed");
  private static final Set<String> SEARCHES = Set.of("auto", "refute");

  /** Outside a proof, a step's word may be a name like any other. */
  static boolean claims(Turn turn) {
    EntryShape shape = turn.shape();
    SessionState state = turn.state();
    String word = shape.word(0);
    if (shape.isTheorem() || isReserved(shape)) {
      return true;
    }
    if (!StepWords.contains(word) || shape.word(1).equals(":") || shape.word(1).equals("=")) {
      return false;
    }
    StepWord step = StepWord.of(word);
    if (step != null && step.yieldsToNames()) {
      return shape.signatureNames().isEmpty() && !readsWithName(word, turn);
    }
    List<Entry> meanings = state.context().scope().lookup(word);
    boolean bareConstructor =
        shape.size() == 1
            && meanings.stream()
                .anyMatch(
                    entry ->
                        !Origin.of(entry.constant()).module().equals(state.topLevel().module()));
    return state.proof() != null || meanings.isEmpty() || bareConstructor;
  }

  static boolean isReserved(EntryShape shape) {
    return shape.size() == 1 && RESERVED.contains(shape.word(0));
  }

  private static boolean readsWithName(String word, Turn turn) {
    SessionState state = turn.state();
    if (!state.context().means(word)) {
      return false;
    }
    try {
      if (state.proof() != null) {
        Probe.evaluate(
            state.topLevel(), state.context(), turn.importer(), Parser.expression(turn.whole()));
      }
      return true;
    } catch (DiagnosticException noExpression) {
      return false;
    }
  }

  void run() {
    String word = turn.shape().word(0);
    if ((RESERVED.contains(word) || SEARCHES.contains(word)) && turn.shape().size() > 1) {
      throw new DiagnosticException(
          ErrorKind.PARSE, turn.shape().from(1, turn.entry()), word + " takes nothing after it");
    }
    switch (word) {
      case "theorem" -> theorem();
      case "undo" -> undo();
      case "abort" -> abort();
      case "qed" -> qed();
      case "refute" -> new Searches(turn, proof()).refute();
      case "auto" -> new Searches(turn, proof()).auto();
      default -> step();
    }
  }

  private void theorem() {
    requireNoProof();
    EntryShape shape = turn.shape();
    String name = shape.word(1);
    int colon = shape.outermost(":");
    if (!Words.isName(name) || name.contains(".") || colon < 2 || colon + 1 == shape.size()) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          turn.whole(),
          "a proof starts with `theorem NAME : TYPE`",
          "The colon needs a space on each side.");
    }
    Span nameSpan = turn.entry().span(shape.start(1), shape.end(1));
    Span type = colon == 2 ? shape.from(3, turn.entry()) : quantified(colon);
    OpenProof proof = OpenProof.ofTheorem(turn.state().topLevel(), nameSpan, type, turn.importer());
    List<String> parameters = colon == 2 ? List.of() : explicitNamesIn(type);
    if (!parameters.isEmpty()) {
      proof =
          proof.step(new SourceFile("<theorem>", "intro " + String.join(" ", parameters)).whole());
    }
    open(proof, statement(nameSpan, type));
  }

  /** {@code theorem t (n : ℕ) : T} read as {@code ∀ (n : ℕ) → T}, each token in its place. */
  private Span quantified(int colon) {
    EntryShape shape = turn.shape();
    SourceFile entry = turn.entry();
    int start = shape.end(1) - 1;
    StringBuilder text = new StringBuilder(entry.text());
    text.replace(shape.start(1), shape.end(1), " ".repeat(start - shape.start(1)) + "∀");
    text.setCharAt(shape.start(colon), '→');
    return entry.fragment(text.toString(), entry.lineOf(0), 0).span(start, turn.whole().end());
  }

  private static List<String> explicitNamesIn(Span type) {
    List<String> names = new ArrayList<>();
    if (Parser.expression(type) instanceof Expression.Pi pi) {
      for (Binding binding : pi.telescope()) {
        if (binding instanceof Binding.Variables group && !group.visibility().isHidden()) {
          group.names().forEach(name -> names.add(name.text()));
        }
      }
    }
    return names;
  }

  /** The statement, elaborated apart from the proof and kept out of scope, for {@code qed}. */
  private Constant statement(Span name, Span type) {
    Declaration assumed =
        new Declaration.Postulate(
            name.to(type), new Expression.Name(name, name.text()), Parser.expression(type));
    Outcome outcome =
        turn.state()
            .topLevel()
            .declare(
                new ParsedDeclarations(List.of(assumed), List.of()), turn.importer(), turn.watch());
    Constant stated = outcome.lastNamed(name.text());
    if (stated == null || !stated.isAdmitted()) {
      throw new DiagnosticException(outcome.problems().get(0));
    }
    return stated;
  }

  void open(OpenProof proof, @Nullable Constant stated) {
    new Searches(turn, proof).warnIfFalse(Refuter.MOMENT);
    turn.open(proof, stated);
    GoalView.first(proof.proof()).forEach(turn::say);
  }

  private void step() {
    TrailingAuto search = TrailingAuto.of(turn);
    if (search != null) {
      search.run(turn, proof());
      return;
    }
    OpenProof next = proof().step(turn.whole());
    if (StepWord.of(turn.shape().word(0)) == StepWord.HAVE
        && next.goalCount() > proof().goalCount()) {
      new Searches(turn, next).warnIfFalse(Searches.STEPS_FOR_FACT);
    }
    advance(next);
  }

  private void advance(OpenProof next) {
    turn.change(Logged.Kind.STEP, turn.state().workspace(), next);
    next.proof()
        .notes()
        .forEach(note -> turn.say(Output.wrapped(Line.Style.PROSE, "note: " + note, 2)));
    GoalView.first(next.proof()).forEach(turn::say);
  }

  void hint() {
    new Searches(turn, proof()).hint();
  }

  void goals() {
    GoalView.all(proof().proof()).forEach(turn::say);
  }

  void focus(Span number) {
    int count = proof().goalCount();
    for (int index = 0; index < count; index++) {
      if (number.text().equals(Integer.toString(index + 1))) {
        advance(proof().focus(index + 1));
        return;
      }
    }
    String range = Prose.counted(count, "goal") + (count == 1 ? " is" : " are") + " open";
    throw new DiagnosticException(
        ErrorKind.TACTIC, number, "there is no goal " + number.text() + ": " + range);
  }

  private void undo() {
    SessionState state = turn.state();
    SessionState previous = state.replaced() == null ? state.previous() : state.replaced();
    Logged last = state.history().findLast(Logged::changesState).getOrNull();
    if (previous == null || last == null) {
      throw new DiagnosticException(ErrorKind.TACTIC, turn.whole(), "there is nothing to undo");
    }
    if (last.kind() == Logged.Kind.OPENING && state.replaced() == null) {
      throw new DiagnosticException(
          ErrorKind.TACTIC, turn.whole(), "there is no step to undo; `abort` gives up the proof");
    }
    turn.jumpTo(previous);
    if (previous.proof() != null) {
      GoalView.first(previous.proof().proof()).forEach(turn::say);
    } else {
      String entry = last.exchange().entry().lines().findFirst().orElse("");
      turn.say(Output.prose(state.replaced() == null ? "undid `" + entry + "`" : "undid the load"));
    }
  }

  private void abort() {
    turn.say(Output.prose(proof().name() + " is given up"));
    // Opening a proof may have taken another out of the file.
    SessionState state = turn.state();
    int opening = state.history().lastIndexWhere(past -> past.kind() == Logged.Kind.OPENING);
    turn.change(Logged.Kind.CLOSING, state.before(opening).workspace(), null);
  }

  private void qed() {
    OpenProof proof = proof();
    if (proof.goalCount() > 0) {
      String left =
          Prose.counted(proof.goalCount(), "goal") + (proof.goalCount() == 1 ? " is" : " are");
      throw new DiagnosticException(
          Diagnostic.error(
                  ErrorKind.TACTIC, turn.whole(), "the proof is not finished: " + left + " left")
              .withDetails(GoalView.summaries(proof.proof())));
    }
    HoleTarget target = proof.hole();
    Workspace next = target == null ? submit(proof) : new HoleEntries(turn).fill(proof, target);
    if (next != null) {
      turn.change(Logged.Kind.CLOSING, next, null);
    }
  }

  /** The clauses go through the elaborator and the kernel like any that the user typed. */
  private @Nullable Workspace submit(OpenProof proof) {
    Workspace next = turn.state().workspace();
    // Each import is an entry of its own, so that a later proof in a file can take just that along.
    List<String> texts = new ArrayList<>(proof.proof().imports());
    texts.add(proof.proof().finish());
    for (int index = 0; next != null && index < texts.size(); index++) {
      SourceFile text = new SourceFile("<proof of " + proof.name() + ">", texts.get(index));
      ParsedDeclarations parsed = Parser.declarations(text.whole());
      next = new DeclarationEntries(turn).declare(next, text, parsed, proof.proof().hasPostponed());
      turn.say(Output.verbatim(Line.Style.CODE, text.text()));
    }

    if (next == null) {
      turn.replaceDiagnostics(blamed(turn.diagnostics(), turn.whole()));
    } else {
      Constant theorem =
          Objects.requireNonNull(next.accepted().last().outcome().lastNamed(proof.name()));
      announce(Judgement.of(theorem, Objects.requireNonNull(turn.state().stated())), "");
    }
    return next;
  }

  /**
   * The last line of {@code qed}. A theorem that rests on something can be used, and is no pass.
   */
  void announce(Judgement judgement, String more) {
    String name = judgement.constant().name();
    if (judgement.misstatement() != null) {
      throw new DiagnosticException(judgement.diagnostic(false).at(turn.whole()));
    }
    turn.say(
        judgement.passes(turn.project().allowPostulates())
            ? Output.success(name + " proved" + more)
            : Output.prose(name + " is defined, but only assuming what it rests on" + more));
  }

  /** Errors in text that the user did not type are reported at the entry, with the line. */
  static List<Diagnostic> blamed(List<Diagnostic> diagnostics, Span place) {
    List<Diagnostic> moved = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      Span span = diagnostic.span();
      if (diagnostic.isError()) {
        String line = span.source().lineText(span.line()).strip();
        moved.add(diagnostic.at(place).withDetails(List.of("It is in `" + line + "`.")));
      }
    }
    return moved;
  }

  void requireNoProof() {
    OpenProof open = turn.state().proof();
    if (open != null) {
      throw new DiagnosticException(
          ErrorKind.TACTIC,
          turn.whole(),
          "the proof of " + open.name() + " is still open",
          "Finish it with `qed`, or give it up with `abort`. `have h : T` states a lemma inside it.");
    }
  }

  private OpenProof proof() {
    OpenProof proof = turn.state().proof();
    if (proof == null) {
      throw new DiagnosticException(
          ErrorKind.TACTIC, turn.whole(), "no proof is open; start one with `theorem NAME : TYPE`");
    }
    return proof;
  }
}
