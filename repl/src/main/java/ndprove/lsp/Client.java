package ndprove.lsp;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor at the other end, and what it has said that it can do. */
record Client(LanguageClient remote, ClientCapabilities capabilities) {
  void tell(List<String> lines) {
    remote.showMessage(new MessageParams(MessageType.Info, String.join("\n", lines)));
  }

  /**
   * Changes a document. Lines that the editor does not take are shown, so that no proof is lost.
   */
  void edit(VersionedTextDocumentIdentifier document, List<TextEdit> edits) {
    WorkspaceClientCapabilities workspace = capabilities.getWorkspace();
    if (workspace == null || !Boolean.TRUE.equals(workspace.getApplyEdit())) {
      show(edits);
      return;
    }
    // With the version, the editor refuses an edit that has crossed the user's own.
    WorkspaceEdit edit =
        workspace.getWorkspaceEdit() != null
                && Boolean.TRUE.equals(workspace.getWorkspaceEdit().getDocumentChanges())
            ? new WorkspaceEdit(List.of(Either.forLeft(new TextDocumentEdit(document, edits))))
            : new WorkspaceEdit(Map.of(document.getUri(), edits));
    var unused =
        remote
            .applyEdit(new ApplyWorkspaceEditParams(edit))
            .whenComplete(
                (answer, failure) -> {
                  if (answer != null && !answer.isApplied()) {
                    show(edits);
                  }
                });
  }

  private void show(List<TextEdit> edits) {
    Stream<String> added = edits.stream().flatMap(edit -> edit.getNewText().lines());
    tell(Stream.concat(Stream.of("the editor has not taken these lines:"), added).toList());
  }
}
