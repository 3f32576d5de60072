package org.isdntck.reports;

import static org.isdntck.core.Texts.orEmpty;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/**
 * junit.xml, for CI servers. A warning passes with its text as output; a known failure is skipped.
 */
final class JunitXml {
  private JunitXml() {}

  static String render(RunRecord run) {
    StringWriter text = new StringWriter();
    Map<String, RequirementResult> requirements = run.requirementsById();
    boolean unsound =
        !run.staticReview().isEmpty()
            || (run.verdict() == RunVerdict.NO_VERDICT && count(run, "error") == 0);
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      open(
          xml,
          "testsuite",
          "name",
          "isdn-tck: " + run.tested().name(),
          "tests",
          "" + (run.tests().size() + (unsound ? 1 : 0)),
          "failures",
          "" + (count(run, "failure") + (unsound ? 1 : 0)),
          "errors",
          "" + count(run, "error"),
          "skipped",
          "" + count(run, "skipped"),
          "time",
          BigDecimal.valueOf(run.tests().stream().mapToLong(TestResult::millis).sum(), 3)
              .toPlainString(),
          "timestamp",
          run.started().replace("Z", ""));
      open(xml, "properties");
      open(xml, "property", "name", "verdict", "value", run.verdictInWords());
      xml.writeEndElement();
      xml.writeEndElement();
      for (TestResult test : run.tests()) {
        testCase(xml, run, test, requirements);
      }
      // Without this a CI server would show green for a run that has no verdict or unsound claims.
      if (unsound) {
        open(xml, "testcase", "classname", "run", "name", "verdict");
        String why =
            Terms.of(run.verdict())
                + ": "
                + String.join(
                    "; ", run.staticReview().isEmpty() ? run.observations() : run.staticReview());
        open(xml, "failure", "message", why);
        xml.writeCharacters(FailureText.printable(why));
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private static @Nullable String element(RunRecord run, TestResult test) {
    if (run.isUnaccepted(test)) {
      return test.known() ? "skipped" : "failure";
    }
    return switch (test.verdict()) {
      case PASS -> null;
      case WARNING -> "system-out";
      case FAIL -> test.known() ? "skipped" : "failure";
      case ERROR, INCONCLUSIVE -> "error";
      case NOT_APPLICABLE -> "skipped";
    };
  }

  private static long count(RunRecord run, String element) {
    return run.tests().stream().filter(test -> element.equals(element(run, test))).count();
  }

  private static void open(XMLStreamWriter xml, String element, String... attributes)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i], FailureText.printable(attributes[i + 1]));
    }
  }

  private static void testCase(
      XMLStreamWriter xml,
      RunRecord run,
      TestResult test,
      Map<String, RequirementResult> requirements)
      throws XMLStreamException {
    open(
        xml,
        "testcase",
        "classname",
        Headings.recommendation(test, requirements).replace(".", "")
            + "."
            + Headings.clause(test, requirements).replace('.', '_'),
        "name",
        test.id(),
        "time",
        BigDecimal.valueOf(test.millis(), 3).toPlainString());
    String element = element(run, test);
    if (element != null) {
      if (element.equals("system-out")) {
        open(xml, element);
      } else {
        open(xml, element, "message", orEmpty(test.reason()));
      }
      if (test.verdict() != Verdict.NOT_APPLICABLE) {
        xml.writeCharacters(FailureText.of(test, requirements));
      }
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }
}
