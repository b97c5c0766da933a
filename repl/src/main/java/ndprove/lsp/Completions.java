package ndprove.lsp;

import java.util.ArrayList;
import java.util.List;
import ndprove.editing.EditedFile;
import ndprove.editing.NameQueries;
import ndprove.session.help.InputMethod;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Completes the word before the cursor: a name in scope, or an abbreviation after a backslash. */
record Completions(String text, Position cursor) {
  // What ends a name in Agda, besides white space.
  private static final String DELIMITERS = "(){};\"@";

  private String word() {
    int end = Positions.offsetIn(text, cursor);
    int start = end;
    while (start > 0
        && !Character.isWhitespace(text.charAt(start - 1))
        && DELIMITERS.indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    boolean opensAHole = start < end && text.startsWith("{!", start - 1);
    return text.substring(opensAHole ? start + 1 : start, end);
  }

  boolean isAbbreviation() {
    return word().contains("\\");
  }

  List<CompletionItem> symbols() {
    String typed = word().substring(word().lastIndexOf('\\'));
    List<CompletionItem> items = new ArrayList<>();
    InputMethod.startingWith(typed.substring(1))
        .forEach((name, symbol) -> items.add(item("\\" + name, symbol, typed)));
    items.forEach(item -> item.setDetail(item.getTextEdit().getLeft().getNewText()));
    return items;
  }

  List<CompletionItem> names(EditedFile file) {
    String typed = word();
    return new NameQueries(file)
        .completions(typed, Positions.offsetIn(file.source().text(), cursor)).stream()
            .map(name -> item(name, name, typed))
            .toList();
  }

  private CompletionItem item(String label, String replacement, String typed) {
    Position start = new Position(cursor.getLine(), cursor.getCharacter() - typed.length());
    CompletionItem item = new CompletionItem(label);
    item.setTextEdit(Either.forLeft(new TextEdit(new Range(start, cursor), replacement)));
    return item;
  }
}
