package ndprove.lsp;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import ndprove.limit.Failures;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.load.SourceFiles;
import ndprove.load.image.DamagedImage;
import ndprove.lsp.Analysis.Findings;
import ndprove.session.Settings;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** A document in the editor, with a thread that keeps its analysis up to date. */
final class OpenDocument {
  private final String uri;
  private final Path file;
  private final Settings settings;
  private final LanguageClient client;
  private final ExecutorService thread = Executors.newSingleThreadExecutor();

  // The thread that reads messages has these.
  private String text = "";
  private final List<Future<?>> outdatedByAnEdit = new ArrayList<>();
  private int version;

  // Both threads have these.
  private final AtomicLong edits = new AtomicLong();
  private final AtomicBoolean othersChanged = new AtomicBoolean();

  // The document's own thread has these.
  private Loader loader;
  private Analysis analysis;
  private Map<Path, Long> imports = Map.of();

  OpenDocument(String uri, Path file, Settings settings, LanguageClient client) {
    this.uri = uri;
    this.file = file;
    this.settings = settings;
    this.client = client;
    this.loader = settings.newLoader();
    this.analysis = Analysis.of(file, settings, loader);
  }

  String uri() {
    return uri;
  }

  String text() {
    return text;
  }

  VersionedTextDocumentIdentifier identifier() {
    return new VersionedTextDocumentIdentifier(uri, version);
  }

  boolean isCurry() {
    return Analysis.isCurry(file);
  }

  /** Checks a text, and cancels older work. */
  void edit(String next, int number) {
    text = next;
    version = number;
    long edit = edits.incrementAndGet();
    cancel();
    outdatedByAnEdit.add(thread.submit(() -> analyse(next, number, edit)));
  }

  /** Checks the text with its imports read anew. A transcript learns of saved files only so. */
  void checkAfresh() {
    othersChanged.set(true);
    edit(text, version);
  }

  private void cancel() {
    outdatedByAnEdit.forEach(work -> work.cancel(true));
    outdatedByAnEdit.clear();
  }

  private void analyse(String current, int number, long edit) {
    if (othersChanged.getAndSet(false) || !imports.equals(datesOf(imports.keySet()))) {
      startOver(loader.afresh());
    }
    AtomicReference<Findings> known = new AtomicReference<>(Findings.of(List.of()));
    Consumer<Findings> show =
        findings -> {
          known.set(findings);
          publish(findings, number, edit);
        };
    Worker worker = new Worker(settings.timeout());
    try {
      show.accept(worker.run(() -> update(current, show)));
    } catch (RuntimeException | Error failure) {
      Diagnostic why = Failures.explain(failure, "this file", SourceFiles.startOf(file), worker);
      show.accept(new Findings(List.of(why), Objects.requireNonNull(known.get()).verdicts()));
    }
    imports = datesOf(loader.pathsSearched());
  }

  private Findings update(String current, Consumer<Findings> meanwhile) {
    SourceFile source =
        SourceDecoder.decode(file.toString(), current.getBytes(StandardCharsets.UTF_8));
    try {
      return analysis.update(source, meanwhile);
    } catch (DamagedImage damaged) {
      startOver(loader.withoutCache());
      return analysis.update(source, meanwhile);
    }
  }

  private void startOver(Loader fresh) {
    loader = fresh;
    analysis = Analysis.of(file, settings, fresh);
  }

  private static Map<Path, Long> datesOf(Set<Path> paths) {
    return paths.stream()
        .collect(Collectors.toMap(path -> path, path -> path.toFile().lastModified()));
  }

  private synchronized void publish(Findings findings, int number, long edit) {
    if (edit == edits.get()) {
      client.publishDiagnostics(
          new PublishDiagnosticsParams(uri, Markers.of(findings, file.toString()), number));
    }
  }

  /** Answers once the text as it is now has been checked. An edit or the client may cancel that. */
  <T> CompletableFuture<@Nullable T> ask(Function<Analysis, Optional<T>> question) {
    CompletableFuture<@Nullable T> answer = new CompletableFuture<>();
    Future<?> work = thread.submit(() -> answer(question, answer));
    var unused =
        answer.whenComplete(
            (value, failure) -> {
              if (answer.isCancelled()) {
                work.cancel(true);
              }
            });
    outdatedByAnEdit.removeIf(Future::isDone);
    outdatedByAnEdit.add(answer);
    return answer;
  }

  private <T> void answer(
      Function<Analysis, Optional<T>> question, CompletableFuture<@Nullable T> answer) {
    Worker worker = new Worker(settings.timeout());
    try {
      answer.complete(worker.run(() -> question.apply(analysis)).orElse(null));
    } catch (RuntimeException | Error failure) {
      Diagnostic why = Failures.explain(failure, "this request", SourceFiles.startOf(file), worker);
      answer.completeExceptionally(
          new ResponseErrorException(
              new ResponseError(ResponseErrorCode.RequestFailed, Markers.textOf(why), null)));
    }
  }

  synchronized void close() {
    edits.incrementAndGet();
    cancel();
    thread.shutdown();
    client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }
}
