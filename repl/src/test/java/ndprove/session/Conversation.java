package ndprove.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ndprove.session.transcript.Exchange;
import ndprove.session.transcript.Transcript;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;

/** A session that a test talks to, entry by entry. */
final class Conversation {
  private Session session;

  Conversation(Path folder) {
    session = Session.start(Settings.in(folder));
  }

  Session session() {
    return session;
  }

  /** Enters each text, expects each to succeed, and gives the last answer. */
  String succeeds(String... entries) {
    String answer = "";
    for (String entry : entries) {
      Reply reply = session.enter(entry);
      answer = String.join("\n", reply.exchange().output());
      assertThat(reply.failed()).as("%s%n%s", entry, answer).isFalse();
      session = reply.session();
    }
    return answer;
  }

  /** Expects the entry to fail and to leave the history as it was, and gives the answer. */
  String fails(String entry) {
    Reply reply = session.enter(entry);
    String answer = String.join("\n", reply.exchange().output());
    assertThat(reply.failed()).as("%s%n%s", entry, answer).isTrue();
    assertThat(answer).doesNotContain("error[internal]");
    assertThat(reply.session().history()).isEqualTo(session.history());
    session = reply.session();
    return answer;
  }

  List<String> entries() {
    return session.history().stream().map(Exchange::entry).toList();
  }

  /** Saves the session, and expects the transcript to pass a strict replay. */
  void replaysFrom(Path file) throws IOException {
    succeeds(":save " + file);
    Transcript saved = Transcript.parse(new SourceFile(file.toString(), Files.readString(file)));
    Session start = Session.start(Settings.in(file.resolveSibling("")));
    Replay replay = Replay.of(saved, start, Replay.Mode.STRICT, reply -> {});
    assertThat(replay.diagnostics()).noneMatch(Diagnostic::isError);
  }
}
