package ndprove.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import ndprove.session.Settings;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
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

  // The library logs a malformed message with a stack trace.
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private final Documents documents;
  private Phase phase = Phase.STARTING;
  private boolean exits;
  private @Nullable LanguageClient remote;
  private ClientCapabilities capabilities = new ClientCapabilities();

  private Server(Settings settings) {
    this.documents =
        new Documents(settings, () -> new Client(Objects.requireNonNull(remote), capabilities));
  }

  /** Serves until the client exits or the input ends. Says whether it was shut down first. */
  public static boolean serve(Settings settings, InputStream in, OutputStream out)
      throws IOException {
    LIBRARY_LOG.setLevel(Level.OFF);
    Server server = new Server(settings);
    Connection connection = new Connection(in, out, server);
    server.remote = connection.client();
    Message message;
    while (!server.exits && (message = connection.next()) != null) {
      server.receive(message, connection);
    }
    server.documents.closeAll();
    return server.phase == Phase.SHUT_DOWN;
  }

  /** Out of its turn a request gets an error, and a notification is dropped. */
  private void receive(Message message, Connection connection) {
    if (message instanceof RequestMessage request
        && phase != ("initialize".equals(request.getMethod()) ? Phase.STARTING : Phase.RUNNING)) {
      connection.refuse(
          request,
          phase == Phase.STARTING
              ? ResponseErrorCode.ServerNotInitialized
              : ResponseErrorCode.InvalidRequest);
    } else if (!(message instanceof NotificationMessage notice)
        || phase == Phase.RUNNING
        || "exit".equals(notice.getMethod())) {
      connection.deliver(message);
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams given) {
    capabilities = Objects.requireNonNullElse(given.getCapabilities(), capabilities);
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
    exits = true;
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
