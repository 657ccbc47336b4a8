package qmcheck.internal.report;

import java.io.StringWriter;
import java.util.List;
import java.util.StringJoiner;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import qmcheck.internal.report.wording.ReportWording;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

/**
 * junit.xml, in the dialect of Ant and Surefire: a suite for each subject, a case for each check.
 */
final class JUnitXml {

  private final XMLStreamWriter xml;
  private final boolean warningsFail;
  private int depth;

  private JUnitXml(XMLStreamWriter xml, boolean warningsFail) {
    this.xml = xml;
    this.warningsFail = warningsFail;
  }

  static String of(Result result) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JUnitXml(xml, ReportWording.failsOnWarning(result)).document(result);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("Could not write XML to memory", e);
    }
    return TerminalText.safe(text + "\n");
  }

  private void document(Result result) throws XMLStreamException {
    List<Result> suites = result.members().isEmpty() ? List.of(result) : result.members();
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuites");
    attribute("name", ReportWording.of(result).document());
    counts(suites.stream().flatMap(suite -> suite.checks().stream()).toList());
    for (Result suite : suites) {
      suite(suite);
    }
    close();
  }

  private void suite(Result result) throws XMLStreamException {
    open("testsuite");
    attribute("name", result.subject().name());
    counts(result.checks());
    open("properties");
    property("verdict", result.verdict().word());
    property("command", result.setup().command());
    for (Result.Setting setting : result.setup().settings()) {
      property(setting.name(), setting.value());
    }
    close();
    for (Finding finding : result.checks()) {
      testCase(result, finding);
    }
    close();
  }

  private void testCase(Result result, Finding finding) throws XMLStreamException {
    open("testcase");
    attribute("name", finding.id());
    // Viewers take the last dot for the end of a package, and some make a file name of the rest.
    attribute("classname", "qmcheck." + result.subject().name().replaceAll("[^\\p{L}\\d-]", "_"));
    attribute("time", "0");
    Status outcome = outcome(finding);
    switch (outcome) {
      case FAIL, ERROR -> {
        open(outcome == Status.FAIL ? "failure" : "error");
        attribute("message", finding.summary());
        attribute("type", finding.status().word());
      }
      case SKIPPED -> {
        open("skipped");
        attribute("message", (finding.counts() ? "" : "Accepted: ") + finding.summary());
      }
      case PASS, WARN -> open("system-out");
    }
    xml.writeCharacters(details(ReportWording.of(result), finding));
    xml.writeEndElement();
    depth--;
    close();
  }

  private static String details(ReportWording wording, Finding finding) {
    StringJoiner lines = new StringJoiner("\n");
    lines
        .add(
            wording.word(finding.status())
                + ReportWording.acceptance(finding)
                + ": "
                + finding.title())
        .add(finding.summary());
    wording.details(finding).forEach(detail -> lines.add(detail.label() + ": " + detail.text()));
    if (finding.command() != null) {
      lines.add("Repeat: " + finding.command());
    }
    return lines.toString();
  }

  private Status outcome(Finding finding) {
    // A CI system shows a suite with only a skipped test as green.
    if (finding.id().equals(ReportFolder.NOT_JUDGED)) {
      return Status.ERROR;
    }
    if (!finding.counts()) {
      return Status.SKIPPED;
    }
    return warningsFail && finding.status() == Status.WARN ? Status.FAIL : finding.status();
  }

  private void counts(List<Finding> findings) throws XMLStreamException {
    attribute("tests", Integer.toString(findings.size()));
    attribute("failures", count(findings, Status.FAIL));
    attribute("errors", count(findings, Status.ERROR));
    attribute("skipped", count(findings, Status.SKIPPED));
    // Some readers insist on a time. A result holds none, so that equal runs give equal files.
    attribute("time", "0");
  }

  private String count(List<Finding> findings, Status status) {
    return Long.toString(findings.stream().filter(finding -> outcome(finding) == status).count());
  }

  private void property(String name, String value) throws XMLStreamException {
    newLine();
    xml.writeEmptyElement("property");
    attribute("name", name);
    attribute("value", value);
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, TerminalText.line(value));
  }

  private void open(String element) throws XMLStreamException {
    newLine();
    xml.writeStartElement(element);
    depth++;
  }

  private void close() throws XMLStreamException {
    depth--;
    newLine();
    xml.writeEndElement();
  }

  private void newLine() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }
}
