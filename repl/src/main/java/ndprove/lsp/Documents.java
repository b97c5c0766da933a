package ndprove.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.editing.EditedFile;
import ndprove.editing.NameQueries;
import ndprove.load.Prelude;
import ndprove.session.Settings;
import ndprove.syntax.source.SourceDecoder;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The open documents, and the requests about them. */
final class Documents implements TextDocumentService, WorkspaceService {
  private final Map<String, OpenDocument> open = new HashMap<>();
  private final Settings settings;
  private final Supplier<LanguageClient> client;

  Documents(Settings settings, Supplier<LanguageClient> client) {
    this.settings = settings;
    this.client = client;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams opened) {
    TextDocumentItem item = opened.getTextDocument();
    close(item.getUri());
    OpenDocument document = new OpenDocument(item.getUri(), pathOf(item), settings, client.get());
    open.put(item.getUri(), document);
    document.edit(item.getText(), item.getVersion());
  }

  // A buffer that has never been saved has no path, and only its language tells its kind.
  private Path pathOf(TextDocumentItem item) {
    return item.getUri().startsWith("file:")
        ? Path.of(URI.create(item.getUri()).getPath().replaceFirst("^/(?=[A-Za-z]:)", ""))
        : settings.folder().resolve("Untitled." + item.getLanguageId());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams changed) {
    OpenDocument document = open.get(changed.getTextDocument().getUri());
    if (document == null) {
      return;
    }
    String text = document.text();
    for (TextDocumentContentChangeEvent change : changed.getContentChanges()) {
      Range range = change.getRange();
      String inserted = SourceDecoder.normalize(change.getText());
      text =
          range == null
              ? inserted
              : text.substring(0, Positions.offsetIn(text, range.getStart()))
                  + inserted
                  + text.substring(Positions.offsetIn(text, range.getEnd()));
    }
    document.edit(text, changed.getTextDocument().getVersion());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams saved) {
    // The others may import it.
    open.values().stream()
        .filter(document -> !document.uri().equals(saved.getTextDocument().getUri()))
        .forEach(document -> document.check(true));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams closed) {
    close(closed.getTextDocument().getUri());
  }

  private void close(String uri) {
    Optional.ofNullable(open.remove(uri)).ifPresent(OpenDocument::close);
  }

  void closeAll() {
    List.copyOf(open.keySet()).forEach(this::close);
  }

  private <T> CompletableFuture<T> ask(String uri, T otherwise, Function<Analysis, T> question) {
    OpenDocument document = open.get(uri);
    return document == null ? CompletableFuture.completedFuture(otherwise) : document.ask(question);
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams at) {
    return ask(
            at.getTextDocument().getUri(),
            Optional.<String>empty(),
            analysis -> analysis.hover(at.getPosition()))
        .thenApply(
            found ->
                found
                    .map(text -> new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text)))
                    .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams at) {
    return ask(
            at.getTextDocument().getUri(),
            List.<Location>of(),
            analysis -> analysis.agda().map(file -> definitions(file, at)).orElse(List.of()))
        .thenApply(Either::forLeft);
  }

  private static List<Location> definitions(EditedFile file, DefinitionParams at) {
    return new NameQueries(file)
        .definitions(Positions.offsetIn(file.source().text(), at.getPosition())).stream()
            .map(
                place ->
                    new Location(
                        place.source().path().equals(file.source().path())
                            ? at.getTextDocument().getUri()
                            : Prelude.onDisk(place.source()).toUri().toString(),
                        Positions.of(place)))
            .toList();
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams at) {
    OpenDocument document = open.get(at.getTextDocument().getUri());
    Completions completions =
        new Completions(document == null ? "" : document.text(), at.getPosition());
    CompletableFuture<List<CompletionItem>> items =
        completions.isAbbreviation()
            ? CompletableFuture.completedFuture(completions.symbols())
            : ask(
                at.getTextDocument().getUri(),
                List.of(),
                analysis -> analysis.agda().map(completions::names).orElse(List.of()));
    return items.thenApply(Either::forLeft);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams at) {
    String uri = at.getTextDocument().getUri();
    return ask(
        uri,
        List.of(),
        analysis ->
            HoleCommands.offered(analysis, uri, at.getRange().getStart()).stream()
                .map(Either::<Command, CodeAction>forLeft)
                .toList());
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams command) {
    return ask(
        HoleCommands.argument(command, 0).getAsString(),
        false,
        analysis -> new HoleCommands(client.get(), settings).run(command, analysis));
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams changed) {
    // The settings are the options of the command line.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams changed) {
    open.values().forEach(document -> document.check(true));
  }
}
