package ndprove.session.report;

import java.util.ArrayList;
import java.util.List;
import ndprove.check.FileReport;
import ndprove.check.Status;
import ndprove.check.Verdict;

/** The lines that sum up verdicts and files. */
public final class Summary {
  private static final int LABEL_WIDTH = 7;

  private Summary() {}

  public static List<String> linesOf(Verdict verdict, Paint paint) {
    String label = verdict.answer().label();
    String painted =
        switch (verdict.answer()) {
          case PROVED, COMPUTED -> paint.good(label);
          case REFUTED -> paint.bad(label);
          case OPEN, UNSUPPORTED -> paint.doubtful(label);
        };
    String rest = verdict.name() + (verdict.summary().isEmpty() ? "" : "  " + verdict.summary());
    List<String> lines = new ArrayList<>();
    lines.add(
        painted + " ".repeat(2 + Math.max(0, LABEL_WIDTH - label.length())) + Paint.harmless(rest));
    for (String detail : verdict.details()) {
      for (String line : detail.split("\n")) {
        lines.add("    " + Paint.harmless(line));
      }
    }
    return lines;
  }

  /** As in "3 files: 2 passed, 1 failed; 4 proved, 1 open". */
  static String of(List<FileReport> reports, Paint paint) {
    List<String> files = new ArrayList<>();
    for (Status status : Status.values()) {
      int count = count(reports, status);
      String words =
          switch (status) {
            case PASSED -> paint.good(count + " passed");
            case FAILED -> paint.bad(count + " failed");
            case UNUSABLE -> paint.bad(count + " could not be checked");
            case ABORTED -> paint.bad(count + " could not be finished");
          };
      if (count > 0) {
        files.add(words);
      }
    }
    List<String> verdicts = new ArrayList<>();
    int assuming = 0;
    for (FileReport report : reports) {
      assuming += report.reliances().size();
    }
    for (Verdict.Answer answer : Verdict.Answer.values()) {
      int count = count(reports, answer);
      if (count > 0) {
        verdicts.add(count + " " + answer.label());
      }
    }
    return reports.size()
        + (reports.size() == 1 ? " file: " : " files: ")
        + String.join(", ", files)
        + (verdicts.isEmpty() ? "" : "; " + String.join(", ", verdicts))
        + (assuming == 0
            ? ""
            : "; "
                + assuming
                + (assuming == 1 ? " definition rests" : " definitions rest")
                + " on postulates");
  }

  static int count(List<FileReport> reports, Status status) {
    int count = 0;
    for (FileReport report : reports) {
      count += report.status() == status ? 1 : 0;
    }
    return count;
  }

  static int count(List<FileReport> reports, Verdict.Answer answer) {
    int count = 0;
    for (FileReport report : reports) {
      for (Verdict verdict : report.verdicts()) {
        count += verdict.answer() == answer ? 1 : 0;
      }
    }
    return count;
  }
}
