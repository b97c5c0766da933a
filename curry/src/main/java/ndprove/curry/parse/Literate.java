package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.locate.ModulePath;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** Finds the code in a literate module. */
public final class Literate {
  private static final String BEGIN = "\\begin{code}";
  private static final String END = "\\end{code}";

  private Literate() {}

  /** The text with blanks in place of all that is no code, so that every place stays the same. */
  public static String code(SourceFile source) {
    if (!source.path().endsWith(ModulePath.LITERATE)) {
      return source.text();
    }
    List<String> lines = new ArrayList<>();
    Span opening = null;
    int offset = 0;
    for (String line : source.text().split("\n", -1)) {
      String mark = line.stripTrailing();
      if (mark.equals(BEGIN) || mark.equals(END)) {
        Span span = source.span(offset, offset + mark.length());
        if (mark.equals(BEGIN) != (opening == null)) {
          throw new DiagnosticException(ErrorKind.PARSE, span, "`" + mark + "` is out of turn");
        }
        opening = mark.equals(BEGIN) ? span : null;
        lines.add(" ".repeat(line.length()));
      } else if (opening != null) {
        lines.add(line);
      } else {
        lines.add(line.startsWith(">") ? " " + line.substring(1) : " ".repeat(line.length()));
      }
      offset += line.length() + 1;
    }
    if (opening != null) {
      throw new DiagnosticException(ErrorKind.PARSE, opening, "this is never closed with " + END);
    }
    return String.join("\n", lines);
  }
}
