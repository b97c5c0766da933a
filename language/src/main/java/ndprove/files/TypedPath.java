package ndprove.files;

import java.nio.file.Path;

/** A path as it is typed after a command. It may hold spaces, be quoted, or start with a tilde. */
public final class TypedPath {
  private TypedPath() {}

  public static Path resolve(Path folder, String typed) {
    String text = typed.strip();
    boolean quoted =
        text.length() > 1
            && (text.charAt(0) == '"' || text.charAt(0) == '\'')
            && text.charAt(text.length() - 1) == text.charAt(0);
    if (quoted) {
      text = text.substring(1, text.length() - 1);
    }
    if (text.startsWith("~/")) {
      return UserFolders.home().resolve(text.substring(2));
    }
    return folder.resolve(text).normalize();
  }
}
