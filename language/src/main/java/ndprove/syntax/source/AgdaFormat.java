package ndprove.syntax.source;

import org.jspecify.annotations.Nullable;

/** The kinds of Agda file, and which lines of each are code. The rules are Agda's own. */
public enum AgdaFormat {
  PLAIN(".agda"),
  MARKDOWN(".lagda.md"),
  TEX(".lagda.tex"),
  RESTRUCTURED_TEXT(".lagda.rst"),
  ORG(".lagda.org"),
  BARE_TEX(".lagda");

  private final String extension;

  AgdaFormat(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  /** The format that a file's name announces, or null if it is no Agda file. */
  public static @Nullable AgdaFormat of(String path) {
    for (AgdaFormat format : values()) {
      if (path.endsWith(format.extension)) {
        return format;
      }
    }
    return null;
  }

  /** A file's name without its extension, if that is one of these. */
  public static String stemOf(String name) {
    AgdaFormat format = of(name);
    return format == null ? name : name.substring(0, name.length() - format.extension.length());
  }

  /** The text with spaces for its prose, so that the code keeps its offsets, lines and columns. */
  String codeOf(String text) {
    return switch (this) {
      case PLAIN -> text;
      case MARKDOWN -> new ProseLines(text).blankMarkdown();
      case TEX, BARE_TEX -> new ProseLines(text).blankTex();
      case RESTRUCTURED_TEXT -> new ProseLines(text).blankRestructuredText();
      case ORG -> new ProseLines(text).blankOrg();
    };
  }
}
