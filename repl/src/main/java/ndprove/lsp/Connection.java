package ndprove.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/**
 * The messages of one client. They are cut from the stream here, since the library's own reader
 * leaves a malformed one unanswered, and can lose the message after it.
 */
final class Connection {
  // Several times the largest source file.
  private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length: *(\\d{1,8})\\s");

  private final InputStream in;
  private final MessageJsonHandler json;
  private final MessageConsumer out;
  private final RemoteEndpoint endpoint;

  Connection(InputStream in, OutputStream stream, LanguageServer server) {
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
    this.in = in;
    this.json = new MessageJsonHandler(methods);
    this.out = new StreamMessageConsumer(stream, json);
    this.endpoint =
        new RemoteEndpoint(out, ServiceEndpoints.toEndpoint(server), Connection::errorFor);
    json.setMethodProvider(endpoint);
  }

  // Our own failures arrive as errors already. The library throws for a method of the protocol that
  // is not overridden, and any other failure comes from parameters that are missing.
  private static ResponseError errorFor(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof UnsupportedOperationException) {
      return new ResponseError(ResponseErrorCode.MethodNotFound, "this is not offered", null);
    }
    return cause instanceof ResponseErrorException known
        ? known.getResponseError()
        : new ResponseError(
            ResponseErrorCode.InvalidParams, "the parameters do not fit the method", null);
  }

  LanguageClient client() {
    return ServiceEndpoints.toServiceObject(endpoint, LanguageClient.class);
  }

  /** The next message that can be read, or null at the end of the input. */
  @Nullable Message next() throws IOException {
    for (String header = header(); header != null; header = header()) {
      Matcher length = LENGTH.matcher(header);
      byte[] body = in.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0);
      try {
        return Objects.requireNonNull(json.parseMessage(new String(body, StandardCharsets.UTF_8)));
      } catch (MessageIssueException partly) {
        if (partly.getRpcMessage() == null) {
          unreadable();
        } else {
          endpoint.handle(partly.getRpcMessage(), partly.getIssues());
        }
      } catch (RuntimeException | StackOverflowError malformed) {
        unreadable();
      }
    }
    return null;
  }

  private @Nullable String header() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n", header.length() - "\r\n\r\n".length()) < 0) {
      int character = in.read();
      if (character < 0) {
        return null;
      }
      header.append((char) character);
    }
    return header.toString();
  }

  private void unreadable() {
    ResponseMessage response = new ResponseMessage();
    response.setError(new ResponseError(ResponseErrorCode.ParseError, "this is no message", null));
    out.consume(response);
  }

  void deliver(Message message) {
    endpoint.consume(message);
  }

  void refuse(RequestMessage request, ResponseErrorCode code) {
    endpoint.handle(
        request,
        List.of(new MessageIssue(request.getMethod() + " is out of turn", code.getValue())));
  }
}
