package ndprove.fuzz;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import ndprove.curry.parse.CurryModuleParser;
import ndprove.elab.TopLevel;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.load.image.DamagedImage;
import ndprove.load.image.Envelope;
import ndprove.load.image.StoredImage;
import ndprove.session.Reply;
import ndprove.session.Session;
import ndprove.session.Settings;
import ndprove.session.entry.EntrySplitter;
import ndprove.session.transcript.Transcript;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.tree.ParsedFile;

/** A reader of outside input. Whatever it is given, it ends with a result or a located error. */
enum Target {
  /** An Agda file, all the way to the kernel. */
  SOURCE {
    @Override
    void read(byte[] input) {
      ParsedFile file = Parser.file(decode(input));
      Worker worker = new Worker(LIMIT);
      worker
          .run(() -> TopLevel.checkFile("input", file, Loader.preludeImporter(), worker).problems())
          .forEach(Target::requireSound);
    }
  },

  /** The definitions and proof steps of a transcript. Commands would reach the file system. */
  STEPS {
    @Override
    void read(byte[] input) {
      Session session = Start.SESSION;
      for (Transcript.Item item : Transcript.parse(decode(input)).items()) {
        if (Lexer.tokens(item.entry().text()).stream().noneMatch(Target::isCommand)) {
          Reply reply = session.enter(item.entry());
          reply.diagnostics().forEach(Target::requireSound);
          session = reply.session();
        }
      }
    }
  },

  /** The format of transcripts, and the cutting of piped text into entries. */
  TRANSCRIPT {
    @Override
    void read(byte[] input) {
      SourceFile source = decode(input);
      EntrySplitter.split(source.text());
      Transcript transcript = Transcript.parse(source);
      String rewritten =
          transcript.withOutput(
              transcript.items().stream().map(Transcript.Item::recorded).toList());
      if (Transcript.parse(new SourceFile("again", rewritten)).items().size()
          != transcript.items().size()) {
        throw new AssertionError("rewriting a transcript changed its entries");
      }
    }
  },

  /** A cache entry, and the image inside one as if its checksum had matched. */
  CACHE {
    @Override
    void read(byte[] input) {
      Envelope envelope = Envelope.read(input);
      try {
        StoredImage image = new StoredImage(envelope == null ? input : envelope.body(), List.of());
        new Worker(LIMIT)
            .run(
                () -> {
                  Worker.watch().begin();
                  image.admitAll();
                  return image.exports();
                });
      } catch (DamagedImage refused) {
        // The loader answers this by checking the source again.
      }
    }
  },

  /** The syntax of a Curry module. */
  CURRY {
    @Override
    void read(byte[] input) {
      new Worker(LIMIT).run(() -> CurryModuleParser.parse(decode(input), "Input"));
    }
  };

  private static final Duration LIMIT = Duration.ofSeconds(2);

  /** Holds the session, so that only the target that needs one starts it. */
  private static final class Start {
    static final Session SESSION =
        Session.start(new Settings(Path.of("target"), List.of(), false, LIMIT, false));
  }

  abstract void read(byte[] input);

  static Target named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Throws if the reader fails in any way but by reporting a fault of the input. */
  final void run(byte[] input) {
    try {
      read(input);
    } catch (DiagnosticException refused) {
      requireSound(refused.diagnostic());
    }
  }

  private static SourceFile decode(byte[] input) {
    return SourceDecoder.decode("input", input);
  }

  private static boolean isCommand(Token token) {
    return token.startsLine() && token.text().startsWith(":");
  }

  private static void requireSound(Diagnostic diagnostic) {
    if (diagnostic.kind() == ErrorKind.INTERNAL || diagnostic.span().column() < 1) {
      throw new AssertionError(diagnostic + " " + diagnostic.details());
    }
  }
}
