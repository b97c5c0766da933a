package ndprove.lsp;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import ndprove.check.Verdict;
import ndprove.limit.Failures;
import ndprove.limit.Worker;
import ndprove.load.Cache;
import ndprove.load.Loader;
import ndprove.load.SourceFiles;
import ndprove.load.image.DamagedImage;
import ndprove.session.Settings;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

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
  private volatile int version;
  private final AtomicLong edits = new AtomicLong();

  // The document's own thread has these.
  private Loader loader;
  private Analysis analysis;
  private Map<Path, Long> imports = Map.of();

  OpenDocument(String uri, Path file, Settings settings, LanguageClient client) {
    this.uri = uri;
    this.file = file;
    this.settings = settings;
    this.client = client;
    this.loader = new Loader(settings.includes(), settings.useCache() ? Cache.standard() : null);
    this.analysis = Analysis.of(file, settings, loader);
  }

  String uri() {
    return uri;
  }

  String text() {
    return text;
  }

  void edit(String next, int number) {
    text = SourceDecoder.normalize(next);
    version = number;
    check(false);
  }

  /** Checks the text again, and cancels older work. A transcript learns of saved files only so. */
  void check(boolean afresh) {
    long edit = edits.incrementAndGet();
    String current = text;
    cancel();
    outdatedByAnEdit.add(thread.submit(() -> analyse(current, edit, afresh)));
  }

  private void cancel() {
    outdatedByAnEdit.forEach(work -> work.cancel(true));
    outdatedByAnEdit.clear();
  }

  private void analyse(String current, long edit, boolean afresh) {
    if (afresh || !imports.equals(datesOf(imports.keySet()))) {
      startOver(loader.afresh());
    }
    List<org.eclipse.lsp4j.Diagnostic> markers = new ArrayList<>();
    Consumer<Verdict> decided =
        verdict -> {
          markers.add(Markers.of(verdict));
          publish(markers, edit);
        };
    Worker worker = new Worker(settings.timeout());
    List<Diagnostic> found;
    try {
      found = worker.run(() -> update(current, decided));
    } catch (RuntimeException | Error failure) {
      found = List.of(Failures.explain(failure, "this file", SourceFiles.startOf(file), worker));
    }
    found.forEach(diagnostic -> markers.add(Markers.of(diagnostic, file.toString())));
    publish(markers, edit);
    imports = datesOf(loader.pathsSearched());
  }

  private List<Diagnostic> update(String current, Consumer<Verdict> decided) {
    SourceFile source =
        SourceDecoder.decode(file.toString(), current.getBytes(StandardCharsets.UTF_8));
    try {
      return analysis.update(source, decided);
    } catch (DamagedImage damaged) {
      startOver(loader.withoutCache());
      return analysis.update(source, decided);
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

  private synchronized void publish(List<org.eclipse.lsp4j.Diagnostic> markers, long edit) {
    if (edit == edits.get()) {
      client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.copyOf(markers), version));
    }
  }

  /** Answers once the text as it is now has been checked. An edit meanwhile cancels the answer. */
  <T> CompletableFuture<T> ask(Function<Analysis, T> question) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    Future<?> work = thread.submit(() -> answer(question, answer));
    outdatedByAnEdit.removeIf(Future::isDone);
    outdatedByAnEdit.add(work);
    outdatedByAnEdit.add(answer);
    return answer;
  }

  private <T> void answer(Function<Analysis, T> question, CompletableFuture<T> answer) {
    Worker worker = new Worker(settings.timeout());
    try {
      answer.complete(worker.run(() -> question.apply(analysis)));
    } catch (RuntimeException | Error failure) {
      Diagnostic why = Failures.explain(failure, "this request", SourceFiles.startOf(file), worker);
      answer.completeExceptionally(
          new ResponseErrorException(
              new ResponseError(ResponseErrorCode.RequestFailed, why.message(), null)));
    }
  }

  synchronized void close() {
    edits.incrementAndGet();
    cancel();
    thread.shutdown();
    client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }
}
