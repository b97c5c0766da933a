package ndprove.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import ndprove.session.Settings;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The life of a connection: its start, what it offers, and its end. */
public final class Server implements LanguageServer {
  private enum Phase {
    STARTING,
    RUNNING,
    SHUT_DOWN
  }

  // The library logs a malformed message with a stack trace, and answers it if it can.
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private final Documents documents;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile Phase phase = Phase.STARTING;
  private @Nullable LanguageClient client;

  private Server(Settings settings) {
    this.documents = new Documents(settings, () -> Objects.requireNonNull(client));
  }

  /** Serves until the client exits or the input ends. Says whether it was shut down first. */
  public static boolean serve(Settings settings, InputStream in, OutputStream out) {
    LIBRARY_LOG.setLevel(Level.OFF);
    Server server = new Server(settings);
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .wrapMessages(
                next -> next instanceof RemoteEndpoint endpoint ? server.guard(endpoint) : next)
            .create();
    server.client = launcher.getRemoteProxy();
    Thread reader = new Thread(() -> server.listen(launcher), "ndprove-lsp");
    reader.setDaemon(true);
    reader.start();
    return server.ended.join();
  }

  private void listen(Launcher<LanguageClient> launcher) {
    while (!ended.isDone()) {
      try {
        launcher.startListening().get();
        exit();
      } catch (ExecutionException overwhelmed) {
        // A message that is too long or too deep for the reader is lost, but the next is read.
      } catch (InterruptedException stopped) {
        exit();
      }
    }
  }

  /** Outside the running phase a request gets an error, and a notification is dropped. */
  private MessageConsumer guard(RemoteEndpoint endpoint) {
    return message -> {
      if (message instanceof RequestMessage request
          && (phase == Phase.STARTING) != request.getMethod().equals("initialize")) {
        refuse(request, endpoint);
      } else if (message instanceof RequestMessage request && phase == Phase.SHUT_DOWN) {
        refuse(request, endpoint);
      } else if (!(message instanceof NotificationMessage notice)
          || phase == Phase.RUNNING
          || notice.getMethod().equals("exit")) {
        endpoint.consume(message);
      }
    };
  }

  private void refuse(RequestMessage request, RemoteEndpoint endpoint) {
    ResponseErrorCode code =
        phase == Phase.STARTING
            ? ResponseErrorCode.ServerNotInitialized
            : ResponseErrorCode.InvalidRequest;
    endpoint.handle(
        request,
        List.of(new MessageIssue(request.getMethod() + " is out of turn", code.getValue())));
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams given) {
    phase = Phase.RUNNING;
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities offers = new ServerCapabilities();
    offers.setTextDocumentSync(sync);
    offers.setHoverProvider(true);
    offers.setDefinitionProvider(true);
    offers.setCodeActionProvider(true);
    offers.setCompletionProvider(new CompletionOptions(false, List.of("\\")));
    offers.setExecuteCommandProvider(new ExecuteCommandOptions(HoleCommands.NAMES));
    return CompletableFuture.completedFuture(
        new InitializeResult(offers, new ServerInfo("ndprove")));
  }

  @Override
  public void setTrace(SetTraceParams level) {
    // There is no trace to send.
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    phase = Phase.SHUT_DOWN;
    documents.closeAll();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(phase == Phase.SHUT_DOWN);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return documents;
  }
}
