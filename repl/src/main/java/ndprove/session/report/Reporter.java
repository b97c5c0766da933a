package ndprove.session.report;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import ndprove.check.Checker;
import ndprove.check.FileReport;
import ndprove.check.Reliance;
import ndprove.check.Status;
import ndprove.check.Verdict;
import ndprove.session.output.ProgressLine;
import ndprove.syntax.source.Diagnostic;

/** Writes the reports of one run as they come, and sums them up at the end. */
public final class Reporter implements Checker.Listener {
  private static final String CLEAR_LINE = "\r\033[K";
  private static final int WIDEST_PROGRESS_PATH = 56;

  /** A stream, its colours, and whether it is a terminal that can redraw a line. */
  public record Channel(PrintStream stream, Paint paint, boolean terminal) {}

  private final Format format;
  private final Channel out;
  private final Channel error;

  // The error in a faulty import is in the report of each file that needs it.
  private final Set<Diagnostic> shown = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> told = new HashSet<>();
  private final ProgressLine activity;
  private boolean showsProgress;
  private boolean severalFiles;

  public Reporter(Format format, Channel out, Channel error) {
    this.format = format;
    this.out = out;
    this.error = error;
    this.activity = new ProgressLine(text -> error.stream().append(text).flush(), "");
  }

  @Override
  public synchronized void awaiting(Path file, int position, int total) {
    severalFiles = total > 1;
    if (error.terminal()) {
      String path = Paint.harmless(file.toString());
      int excess = path.codePointCount(0, path.length()) - WIDEST_PROGRESS_PATH;
      String shortened =
          excess <= 0 ? path : "…" + path.substring(path.offsetByCodePoints(0, excess));
      error.stream().print(CLEAR_LINE + "[" + position + "/" + total + "] " + shortened);
      error.stream().flush();
      showsProgress = true;
    }
  }

  @Override
  public synchronized void passedOver(Path path) {
    String why =
        String.valueOf(path.getFileName()).startsWith(".")
            ? "its name starts with a dot"
            : "its name goes on after the extension";
    print(error, List.of("ndprove: " + Paint.harmless(path + " is passed over: " + why)));
  }

  @Override
  public synchronized void decided(Verdict verdict) {
    if ((format == Format.TEXT || format == Format.GITHUB) && told.add(verdict.name())) {
      clearProgress();
      print(out, Summary.linesOf(verdict, out.paint()));
      out.stream().flush();
    }
  }

  @Override
  public void workingOn(String what) {
    if (error.terminal()) {
      activity.show(Paint.harmless(what));
    }
  }

  private void clearProgress() {
    activity.clear();
    if (showsProgress) {
      error.stream().print(CLEAR_LINE);
      error.stream().flush();
      showsProgress = false;
    }
  }

  @Override
  public synchronized void checked(FileReport report) {
    clearProgress();
    List<String> annotations = new ArrayList<>();
    if (report.unusable() != null) {
      print(error, List.of("ndprove: " + Paint.harmless(report.path() + ": " + report.unusable())));
    }
    for (Diagnostic diagnostic : report.diagnostics()) {
      if (shown.add(diagnostic)) {
        print(error, DiagnosticText.lines(diagnostic, error.paint()));
        if (format == Format.GITHUB) {
          annotations.add(Annotations.of(diagnostic));
        }
      }
    }
    error.stream().flush();
    if (format == Format.TEXT || format == Format.GITHUB) {
      printFindings(report);
    }
    if (format == Format.GITHUB) {
      annotations.addAll(Annotations.ofFindings(report));
      for (String annotation : annotations) {
        out.stream().println(annotation);
      }
    }
    out.stream().flush();
  }

  private void printFindings(FileReport report) {
    if (severalFiles && !report.verdicts().isEmpty()) {
      print(out, List.of(out.paint().bold("-- " + Paint.harmless(report.path()))));
    }
    for (Verdict verdict : report.verdicts()) {
      if (!told.contains(verdict.name())) {
        print(out, Summary.linesOf(verdict, out.paint()));
      }
    }
    told.clear();
    for (Reliance reliance : report.reliances()) {
      print(out, List.of(Paint.harmless(reliance.span() + ": " + reliance.sentence())));
    }
  }

  /** Writes the document of a format that has one, and the summary. */
  public void finish(List<FileReport> reports) {
    if (format == Format.JSON) {
      // The escape reads back the same, and is no command to the log of a CI.
      out.stream().println(JsonReport.of(reports).replace("##[", "#\\u0023["));
    } else if (format == Format.JUNIT) {
      out.stream().println(JunitReport.of(reports));
    }
    out.stream().flush();
    // Standard output is left to whatever a script may be reading there.
    boolean plain = format == Format.TEXT;
    for (FileReport report : reports) {
      plain &= report.verdicts().isEmpty();
    }
    if (reports.size() > 1 || FileReport.statusOf(reports) != Status.UNUSABLE) {
      Channel channel = plain ? out : error;
      print(channel, List.of(Summary.of(reports, channel.paint())));
      channel.stream().flush();
    }
  }

  private void print(Channel channel, List<String> lines) {
    for (String line : lines) {
      channel.stream().println(line);
    }
  }
}
