package dev.arris.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Prints which tests one run of Maven skipped, why, and what to do about it.
 *
 * <p>It reads JUnit's event logs (Open Test Reporting), which the root pom sends to a new folder
 * for each run. Surefire's reports would not do: they leave out a class or a parameterized test
 * that an assumption aborts as a whole.
 */
public final class SkippedTests {
  private static final String LOG_NAME = "open-test-report.xml";

  /** What was skipped, by the reason and its remedy. */
  private final Map<String, Skips> byReason = new TreeMap<>();

  private final List<String> unreadableLogs = new ArrayList<>();
  private int testsRun;

  private SkippedTests() {}

  /** Takes the folder of one run's event logs. */
  public static void main(String[] arguments) throws IOException, ParserConfigurationException {
    System.out.print("\n" + summarize(Path.of(arguments[0])) + "\n");
  }

  static String summarize(Path run) throws IOException, ParserConfigurationException {
    SkippedTests summary = new SkippedTests();
    if (Files.isDirectory(run)) {
      try (Stream<Path> files = Files.walk(run)) {
        for (Path log : files.filter(file -> file.endsWith(LOG_NAME)).toArray(Path[]::new)) {
          summary.read(log);
        }
      }
    }
    return summary.text();
  }

  private void read(Path log) throws IOException, ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    DocumentBuilder parser = factory.newDocumentBuilder();
    parser.setErrorHandler(new DefaultHandler());
    Document events;
    try {
      events = parser.parse(log.toFile());
    } catch (SAXException e) {
      // A test process that died leaves its log unfinished.
      unreadableLogs.add(log + " cannot be read, so its tests are not counted: " + e.getMessage());
      return;
    }
    Map<String, Element> startsById = new HashMap<>();
    for (Element start : descendants(events.getDocumentElement(), "started")) {
      startsById.put(start.getAttribute("id"), start);
    }
    for (Element end : descendants(events.getDocumentElement(), "finished")) {
      count(startsById.get(end.getAttribute("id")), descendants(end, "result").get(0));
    }
  }

  private void count(Element start, Element result) {
    boolean isSingleTest = textOf(start, "type").equals("TEST");
    if (!Set.of("SKIPPED", "ABORTED").contains(result.getAttribute("status"))) {
      testsRun += isSingleTest ? 1 : 0;
      return;
    }
    String reason = SkipReason.explain(textOf(result, "reason") + textOf(result, "throwable"));
    Skips skips = byReason.computeIfAbsent(reason, unused -> new Skips());
    List<Element> method = descendants(start, "methodSource");
    List<Element> source = method.isEmpty() ? descendants(start, "classSource") : method;
    String name = start.getAttribute("name");
    if (!source.isEmpty()) {
      name = source.get(0).getAttribute("className").replaceFirst(".*\\.", "");
      name += method.isEmpty() ? "" : "." + method.get(0).getAttribute("methodName");
    }
    if (isSingleTest) {
      skips.casesByTest.merge(name, 1, Integer::sum);
    } else {
      skips.groups.add(name);
    }
  }

  private String text() {
    StringBuilder text = new StringBuilder("Tests run: " + testsRun + ". Skipped: ");
    int tests = byReason.values().stream().mapToInt(Skips::tests).sum();
    int groups = byReason.values().stream().mapToInt(skips -> skips.groups.size()).sum();
    text.append(amount(tests, groups)).append(".\n");
    byReason.forEach((reason, skips) -> text.append('\n').append(skips.text(reason)));
    unreadableLogs.forEach(problem -> text.append('\n').append(problem).append('\n'));
    return text.toString();
  }

  private static String amount(int tests, int groups) {
    List<String> parts = new ArrayList<>();
    if (tests > 0) {
      parts.add(tests + (tests == 1 ? " test" : " tests"));
    }
    if (groups > 0) {
      parts.add(groups + (groups == 1 ? " whole group" : " whole groups") + " of tests");
    }
    return parts.isEmpty() ? "none" : String.join(" and ", parts);
  }

  private static List<Element> descendants(Element parent, String localName) {
    NodeList nodes = parent.getElementsByTagNameNS("*", localName);
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }

  private static String textOf(Element parent, String localName) {
    return descendants(parent, localName).stream()
        .map(Element::getTextContent)
        .collect(Collectors.joining());
  }

  /** The tests that were skipped for one reason. */
  private static final class Skips {
    final Map<String, Integer> casesByTest = new TreeMap<>();

    /** Classes and parameterized tests that never started, so their cases cannot be counted. */
    final Set<String> groups = new TreeSet<>();

    int tests() {
      return casesByTest.values().stream().mapToInt(Integer::intValue).sum();
    }

    String text(String reason) {
      StringBuilder text = new StringBuilder(amount(tests(), groups.size()) + ": " + reason + "\n");
      casesByTest.forEach(
          (test, cases) ->
              text.append("    " + test + (cases > 1 ? " (" + cases + " cases)\n" : "\n")));
      groups.forEach(group -> text.append("    " + group + " (all of it)\n"));
      return text.toString();
    }
  }
}
