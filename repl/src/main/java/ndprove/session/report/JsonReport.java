package ndprove.session.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Function;
import ndprove.check.FileReport;
import ndprove.check.Reliance;
import ndprove.check.Status;
import ndprove.check.Verdict;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.Span;

/** One JSON document for a run. Within a version, members may be added but not changed. */
final class JsonReport {
  private static final int VERSION = 1;

  private JsonReport() {}

  static String of(List<FileReport> reports) {
    JsonObject summary = new JsonObject();
    summary.addProperty("files", reports.size());
    for (Status status : Status.values()) {
      summary.addProperty(status.label(), Summary.count(reports, status));
    }
    for (Verdict.Answer answer : Verdict.Answer.values()) {
      summary.addProperty(answer.label(), Summary.count(reports, answer));
    }
    JsonObject document = new JsonObject();
    document.addProperty("version", VERSION);
    document.addProperty("status", FileReport.statusOf(reports).label());
    document.add("summary", summary);
    document.add("files", array(reports, JsonReport::file));
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(document);
  }

  private static JsonObject file(FileReport report) {
    JsonObject file = new JsonObject();
    file.addProperty("path", report.path());
    file.addProperty("status", report.status().label());
    if (report.unusable() != null) {
      file.addProperty("reason", report.unusable());
    }
    file.add("diagnostics", array(report.diagnostics(), JsonReport::diagnostic));
    file.add("verdicts", array(report.verdicts(), JsonReport::verdict));
    file.add("assumptions", array(report.reliances(), JsonReport::reliance));
    return file;
  }

  private static JsonObject diagnostic(Diagnostic diagnostic) {
    JsonObject object = at(diagnostic.span());
    object.addProperty("severity", diagnostic.isError() ? "error" : "warning");
    object.addProperty("kind", diagnostic.kind().label());
    object.addProperty("message", diagnostic.message());
    Diagnostic.Mismatch mismatch = diagnostic.mismatch();
    if (mismatch != null) {
      object.addProperty("expected", mismatch.expected().text());
      object.addProperty("actual", mismatch.actual().text());
    }
    object.add("details", array(diagnostic.details(), JsonPrimitive::new));
    return object;
  }

  private static JsonObject verdict(Verdict verdict) {
    JsonObject object = at(verdict.span());
    object.addProperty("name", verdict.name());
    object.addProperty("verdict", verdict.answer().label());
    object.addProperty("message", verdict.summary());
    object.add("details", array(verdict.details(), JsonPrimitive::new));
    return object;
  }

  private static JsonObject reliance(Reliance reliance) {
    JsonObject object = at(reliance.span());
    object.addProperty("name", reliance.name());
    object.add("postulates", array(reliance.postulates(), JsonPrimitive::new));
    return object;
  }

  private static JsonObject at(Span span) {
    JsonObject object = new JsonObject();
    object.addProperty("path", span.source().path());
    object.addProperty("line", span.line());
    object.addProperty("column", span.column());
    object.addProperty("endLine", span.source().lineOf(span.end()));
    object.addProperty("endColumn", span.source().columnOf(span.end()));
    return object;
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
    JsonArray array = new JsonArray();
    for (T item : items) {
      array.add(element.apply(item));
    }
    return array;
  }
}
