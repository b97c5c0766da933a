package ndprove.lsp;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.editing.EditedFile;
import ndprove.editing.NameQueries;
import ndprove.load.Prelude;
import ndprove.session.Settings;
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
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The open documents, and the requests about them. */
final class Documents implements TextDocumentService, WorkspaceService {
  private final Map<String, OpenDocument> open = new HashMap<>();
  private final Settings settings;
  private final Supplier<Client> client;

  Documents(Settings settings, Supplier<Client> client) {
    this.settings = settings;
    this.client = client;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams opened) {
    TextDocumentItem item = opened.getTextDocument();
    close(item.getUri());
    OpenDocument document =
        new OpenDocument(item.getUri(), pathOf(item), settings, client.get().remote());
    open.put(item.getUri(), document);
    document.edit(withLineFeeds(item.getText()), item.getVersion());
  }

  // A buffer that has never been saved has no path, and only its language tells its kind.
  private Path pathOf(TextDocumentItem item) {
    if (!item.getUri().startsWith("file:")) {
      return settings.folder().resolve("Untitled." + item.getLanguageId());
    }
    // Editors differ in what they escape, and a strict reader refuses a bare space or bracket.
    String escaped =
        item.getUri()
            .replaceFirst("^file:(//(localhost)?(?=/))?", "")
            .replaceAll("%(?!\\p{XDigit}{2})", "%25")
            .replace("+", "%2B");
    String path = URLDecoder.decode(escaped, StandardCharsets.UTF_8);
    return Path.of(path.replaceFirst("^/(?=[A-Za-z]:)", ""));
  }

  // Nothing else may change, or the positions of later edits would not fit.
  private static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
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
      String inserted = withLineFeeds(change.getText());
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
        .forEach(OpenDocument::checkAfresh);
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

  /**
   * The protocol takes null for no answer. A Curry module has none, and so keeps nobody waiting.
   */
  private <T> CompletableFuture<@Nullable T> ask(
      String uri, Function<Analysis, Optional<T>> question) {
    OpenDocument document = open.get(uri);
    return document == null || document.isCurry()
        ? CompletableFuture.completedFuture(null)
        : document.ask(question);
  }

  private <T> CompletableFuture<@Nullable T> askAgda(String uri, Function<EditedFile, T> question) {
    return ask(uri, analysis -> analysis.agda().map(question));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams at) {
    return ask(
        at.getTextDocument().getUri(),
        analysis ->
            analysis
                .hover(at.getPosition())
                .map(text -> new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text))));
  }

  @Override
  public CompletableFuture<@Nullable Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams at) {
    return askAgda(at.getTextDocument().getUri(), file -> Either.forLeft(definitions(file, at)));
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
  public CompletableFuture<@Nullable Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams at) {
    String uri = at.getTextDocument().getUri();
    OpenDocument document = open.get(uri);
    // In Curry a backslash starts a λ.
    String text = document == null || document.isCurry() ? "" : document.text();
    Completions completions = new Completions(text, at.getPosition());
    return completions.isAbbreviation()
        ? CompletableFuture.completedFuture(Either.forLeft(completions.symbols()))
        : askAgda(uri, file -> Either.forLeft(completions.names(file)));
  }

  @Override
  public CompletableFuture<@Nullable List<Either<Command, CodeAction>>> codeAction(
      CodeActionParams at) {
    String uri = at.getTextDocument().getUri();
    return askAgda(
        uri,
        file ->
            HoleCommands.offered(file, uri, at.getRange()).stream()
                .map(Either::<Command, CodeAction>forLeft)
                .toList());
  }

  @Override
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams command) {
    String uri = HoleCommands.argument(command, 0).getAsString();
    OpenDocument document = Objects.requireNonNull(open.get(uri));
    HoleCommands commands = new HoleCommands(client.get(), settings, document.identifier());
    return askAgda(uri, file -> commands.run(command, file));
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams changed) {
    // The settings are the options of the command line.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams changed) {
    open.values().forEach(OpenDocument::checkAfresh);
  }
}
