package ndprove.session.turn;

import java.nio.file.Path;
import ndprove.session.entry.Language;

/**
 * What an entry depends on, and {@code undo} leaves alone.
 *
 * @param folder where the paths that are typed start
 * @param writesFiles false in a replay, since somebody's transcript must not write to the disk
 * @param isNested whether the entry is run as a part of another
 */
public record Surroundings(Path folder, Language language, boolean writesFiles, boolean isNested) {
  public Surroundings reading(Language other) {
    return new Surroundings(folder, other, writesFiles, isNested);
  }
}
