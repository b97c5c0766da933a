package ndprove.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import ndprove.check.Status;

/** Ends the process quietly when the reader of its pipe has gone, as SIGPIPE ends other tools. */
final class StandardOutput extends FileOutputStream {
  // The bits of a file's mode that give its kind, and the kind of a pipe.
  private static final int KIND = 0xF000;
  private static final int PIPE = 0x1000;

  StandardOutput() {
    super(FileDescriptor.out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException failure) {
      if (isPipe()) {
        System.exit(Status.UNUSABLE.exitCode());
      }
      throw failure;
    }
  }

  private static boolean isPipe() {
    try {
      return ((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & KIND) == PIPE;
    } catch (IOException | UnsupportedOperationException notUnix) {
      return false;
    }
  }
}
