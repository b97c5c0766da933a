package ndprove.session.handler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import ndprove.check.Judgement;
import ndprove.choice.ChoiceTree;
import ndprove.choice.ChoiceType;
import ndprove.choice.MembershipType;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.error.Suggestions;
import ndprove.elab.print.Printer;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Scope;
import ndprove.hint.FittingLemmas;
import ndprove.hint.ForeignWords;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.limit.Worker;
import ndprove.session.entry.EntryShape;
import ndprove.session.entry.Language;
import ndprove.session.entry.StepWords;
import ndprove.session.export.Mentions;
import ndprove.session.help.Help;
import ndprove.session.inspect.Listing;
import ndprove.session.inspect.NormalForm;
import ndprove.session.inspect.TreeView;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.proving.GoalView;
import ndprove.session.proving.OpenProof;
import ndprove.session.turn.Turn;
import ndprove.session.workspace.LoadedFile;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** The entries that only look: expressions, and the commands about them. */
record Queries(Turn turn) {
  private static final int MOST_SUBTERMS = 1500;
  private static final int MOST_SUBTERMS_IN_LISTS = 300;

  void evaluate(Span text) {
    rejectMisspeltStep();
    Worker.announce("evaluating");
    Value value = NormalForm.of(infer(text).value(), MOST_SUBTERMS);
    Printer printer = context().printer().cutAfter(MOST_SUBTERMS);
    turn.say(Output.fitted(Line.Style.CODE, width -> printer.print(value, width, 0)));
  }

  private void rejectMisspeltStep() {
    EntryShape shape = turn.shape();
    String word = shape.word(0);
    if (!Words.isName(word)
        || context().local(word) != null
        || !LemmaSearch.meaningsOf(word, context().scope()).isEmpty()) {
      return;
    }
    List<String> meant = Suggestions.of(word, StepWords.ALL);
    if (turn.state().proof() != null && !meant.isEmpty()) {
      Span place = turn.entry().span(shape.start(0), shape.end(0));
      throw new DiagnosticException(
          Diagnostic.error(
                  ErrorKind.TACTIC,
                  place,
                  "there is no step " + word + "; `:help steps` lists them")
              .withDetails(meant));
    }
  }

  void type(Span text) {
    Expression expression = Parser.expression(text);
    List<Entry> meanings =
        expression instanceof Expression.Name name && context().local(name.text()) == null
            ? context().scope().lookup(name.text())
            : List.of();
    if (meanings.size() > 1) {
      meanings.forEach(entry -> turn.say(GoalView.typing(text.text(), typeOf(entry), context())));
    } else {
      turn.say(GoalView.typing(text.text(), infer(text).type(), context()));
    }
  }

  private Value typeOf(Entry entry) {
    return FittingLemmas.typeOf(entry, context());
  }

  void values(Span text) {
    LoadedFile file = turn.state().workspace().file();
    if (file != null && isCurryConstant(text.text(), file)) {
      new CurryEntries(turn).valuesInAgda(text);
      return;
    }
    view().values(treeOf(text)).forEach(turn::say);
    Mentions mentions = new Mentions().add(text.text());
    if (file != null
        && file.isTranslation()
        && file.completeNames().stream().anyMatch(mentions::includes)) {
      turn.say(
          Output.aside(
              "the translation is eager, so Curry may have more; :curry evaluates lazily"));
    }
  }

  private boolean isCurryConstant(String name, LoadedFile file) {
    Constant constant = file.outcome().lastNamed(name);
    return file.translation() != null
        && context().local(name) == null
        && turn.state().workspace().topLevel().context().scope().lookup(name).stream()
            .anyMatch(entry -> entry.constant() == constant)
        && file.translation().program().functions().values().stream()
            .anyMatch(
                operation ->
                    operation.name().text().equals(name)
                        && operation.signature().parameters().isEmpty());
  }

  void tree(Span text) {
    OpenProof proof = turn.state().proof();
    Global membership = proof == null ? null : proof.target().map(Queries::membership).orElse(null);
    if (text.start() == text.end()) {
      if (membership == null) {
        throw new DiagnosticException(
            ErrorKind.TACTIC,
            turn.whole(),
            "`:tree` needs an expression, or a goal of the form x ∈ t");
      }
      view()
          .drawing(
              ChoiceTree.of(MembershipType.tree(membership)), MembershipType.element(membership))
          .forEach(turn::say);
      return;
    }
    ChoiceTree tree = treeOf(text);
    Value goalType = membership == null ? null : Types.of(MembershipType.tree(membership));
    Value ownType = Types.of(tree.value());
    boolean marks =
        membership != null
            && goalType != null
            && ownType != null
            && Conversion.equal(goalType, ownType);
    (membership != null && marks
            ? view().drawing(tree, MembershipType.element(membership))
            : view().drawing(tree))
        .forEach(turn::say);
  }

  private static @Nullable Global membership(Value goal) {
    return Evaluator.whnf(goal) instanceof Global claim && MembershipType.isClaim(claim)
        ? claim
        : null;
  }

  private ChoiceTree treeOf(Span text) {
    Typed typed = infer(text);
    if (ChoiceType.of(typed.type()) == null) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          text,
          "this is not an ND value: its type is " + context().show(typed.type()),
          "Enter it without a command to see its one value.");
    }
    return ChoiceTree.of(typed.value());
  }

  private TreeView view() {
    Printer printer = context().printer().cutAfter(MOST_SUBTERMS_IN_LISTS);
    return new TreeView(value -> printer.print(NormalForm.of(value, MOST_SUBTERMS_IN_LISTS)));
  }

  void print(Span name) {
    if (turn.language() == Language.CURRY
        && turn.state().proof() == null
        && new CurryEntries(turn).print(name)) {
      return;
    }
    if (context().local(name.text()) != null) {
      type(name);
      return;
    }
    for (Entry entry : lookup(name)) {
      Constant constant = entry.constant();
      Origin origin = Origin.of(constant);
      Optional<SourceFile> source =
          origin.span() == Span.NOWHERE
              ? Optional.ofNullable(
                  turn.project()
                      .loader()
                      .sourceOf(origin.module(), turn.state().workspace().root()))
              : Optional.of(origin.span().source());
      Optional<String> text =
          source.flatMap(found -> Listing.of(constant.name(), origin.span(), found));
      turn.say(
          text.map(found -> Output.verbatim(Line.Style.CODE, found))
              .orElseGet(() -> GoalView.typing(constant.name(), typeOf(entry), context())));
      if (!origin.module().equals(turn.state().topLevel().module())) {
        turn.say(Output.aside("-- from " + origin.module()));
      }
    }
  }

  void assumptions(Span name) {
    Judgement judgement = Judgement.of(lookup(name).get(0).constant());
    turn.say(Output.prose(judgement.sentence()));
    for (Constant postulate :
        judgement.postulates().stream().sorted(Comparator.comparing(Constant::name)).toList()) {
      turn.say(GoalView.typing(postulate.name(), postulate.type(), context()));
    }
  }

  void help(Span topic) {
    turn.leaveNoTrace();
    List<Output> page = new ArrayList<>(Help.on(topic.text()));
    ForeignWords.adviceOn(topic.text())
        .filter(advice -> page.isEmpty())
        .map(Output::prose)
        .ifPresent(page::add);
    for (String name : List.of(topic.text(), "_" + topic.text() + "_")) {
      for (Entry entry : context().scope().lookup(name)) {
        page.add(GoalView.typing(name, typeOf(entry), context()));
      }
    }
    if (page.isEmpty()) {
      throw new DiagnosticException(
          Diagnostic.error(
                  ErrorKind.SCOPE,
                  topic,
                  "there is no help on " + topic.text() + "; try :help alone")
              .withDetails(Suggestions.of(topic.text(), Help.topics())));
    }
    page.forEach(turn::say);
  }

  /** An operator may be given without its underscores. */
  private List<Entry> lookup(Span name) {
    Scope scope = context().scope();
    List<Entry> entries = LemmaSearch.meaningsOf(name.text(), scope);
    if (entries.isEmpty()) {
      throw new DiagnosticException(
          Diagnostic.error(ErrorKind.SCOPE, name, name.text() + " is not in scope")
              .withDetails(Suggestions.of(name.text(), scope.names())));
    }
    return entries;
  }

  private Typed infer(Span text) {
    return Probe.evaluate(
        turn.state().topLevel(), context(), turn.importer(), Parser.expression(text));
  }

  private Context context() {
    return turn.state().context();
  }
}
