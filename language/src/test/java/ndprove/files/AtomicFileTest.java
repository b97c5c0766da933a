package ndprove.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void createKeepsAFileWithOtherText() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "mine");
    assertThatThrownBy(() -> AtomicFile.create(file, "other"))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(file).hasContent("mine");
  }

  @Test
  void editGoesThroughALinkAndKeepsLineEnds() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old\r\n");
    Path link = Files.createSymbolicLink(folder.resolve("b"), file);
    AtomicFile.edit(link, "𝔹\n");
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).isEqualTo("𝔹\r\n");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void aFolderIsNotReplaced() {
    assertThatThrownBy(() -> AtomicFile.replace(folder, "x")).hasMessageContaining("a folder");
  }
}
