package ndprove.session.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import ndprove.check.FileReport;
import ndprove.check.Status;
import ndprove.check.Verdict;
import ndprove.syntax.source.Diagnostic;

/** JUnit's XML: a suite for each file, with a case for the file and one for each verdict. */
final class JunitReport {
  /** {@code element} is {@code failure}, {@code error}, or empty if the case has passed. */
  private record Case(
      String name, String element, String type, String message, List<String> lines) {}

  private final XMLStreamWriter xml;

  private JunitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static String of(List<FileReport> reports) {
    StringWriter text = new StringWriter();
    try {
      new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .write(reports);
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException("writing to a string failed", impossible);
    }
    return text.toString();
  }

  private void write(List<FileReport> reports) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuites", 0);
    counts("ndprove", reports.stream().flatMap(report -> casesOf(report).stream()).toList());
    time(
        reports.stream()
            .map(report -> report.times().whole())
            .reduce(Duration.ZERO, Duration::plus));
    for (FileReport report : reports) {
      open("testsuite", 1);
      counts(report.path(), casesOf(report));
      attribute("file", report.path());
      time(report.times().whole());
      for (Case each : casesOf(report)) {
        write(each, report);
      }
      close(1);
    }
    close(0);
    xml.close();
  }

  private void write(Case each, FileReport report) throws XMLStreamException {
    open("testcase", 2);
    attribute("name", each.name());
    attribute("classname", report.path());
    Map<String, Duration> verdicts = report.times().verdicts();
    // What no verdict has taken is the time of the file's own case.
    time(
        each.name().equals(report.path())
            ? verdicts.values().stream().reduce(report.times().whole(), Duration::minus)
            : verdicts.getOrDefault(each.name(), Duration.ZERO));
    if (!each.element().isEmpty() || !each.lines().isEmpty()) {
      xml.writeStartElement(each.element().isEmpty() ? "system-out" : each.element());
      if (!each.element().isEmpty()) {
        attribute("type", each.type());
        attribute("message", each.message());
      }
      xml.writeCharacters(
          String.join("\n", each.lines().stream().map(JunitReport::legal).toList()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static List<Case> casesOf(FileReport report) {
    List<Case> cases = new ArrayList<>(List.of(wholeFile(report)));
    for (Verdict verdict : report.verdicts()) {
      String label = verdict.answer().label();
      String message = verdict.summary().isEmpty() ? label : verdict.summary();
      cases.add(
          new Case(
              verdict.name(),
              verdict.holds() ? "" : "failure",
              label,
              message,
              Summary.linesOf(verdict, Paint.NONE)));
    }
    return cases;
  }

  private static Case wholeFile(FileReport report) {
    if (report.unusable() != null) {
      return new Case(
          report.path(), "error", Status.UNUSABLE.label(), report.unusable(), List.of());
    }
    List<String> lines = new ArrayList<>();
    report
        .diagnostics()
        .forEach(diagnostic -> lines.addAll(DiagnosticText.lines(diagnostic, Paint.NONE)));
    report.reliances().forEach(reliance -> lines.add(reliance.span() + ": " + reliance.sentence()));
    String element = Status.of(report.diagnostics()) == Status.ABORTED ? "error" : "failure";
    return report.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .map(
            first -> new Case(report.path(), element, first.kind().label(), first.message(), lines))
        .orElse(new Case(report.path(), "", "", "", lines));
  }

  private void counts(String name, List<Case> cases) throws XMLStreamException {
    attribute("name", name);
    attribute("tests", Integer.toString(cases.size()));
    attribute("failures", count(cases, "failure"));
    attribute("errors", count(cases, "error"));
  }

  private void time(Duration taken) throws XMLStreamException {
    attribute("time", BigDecimal.valueOf(taken.toMillis(), 3).toPlainString());
  }

  private static String count(List<Case> cases, String element) {
    return Long.toString(cases.stream().filter(each -> each.element().equals(element)).count());
  }

  private void open(String element, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void close(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, legal(value));
  }

  // XML has no way to write control characters, or these two.
  private static String legal(String text) {
    return Paint.harmless(text).replace('\uFFFE', '\uFFFD').replace('\uFFFF', '\uFFFD');
  }
}
