import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Lists why tests were skipped, from Surefire's reports below the current folder. Fails if one was
 * skipped with no reason, or with one in which the argument, a regular expression, is not found.
 * With no argument, every skip fails. With {@code --classes}, it only prints the classes that have a
 * skipped test, in the form that {@code -Dtest} takes.
 */
public final class SkippedTests {
  /** What JUnit says when a test gives no reason. */
  private static final Pattern NO_REASON =
      Pattern.compile(
          "|\\s+at .*|assumption is not (true|false)|Assumption failed|.* is @Disabled");

  private SkippedTests() {}

  public static void main(String[] args) throws Exception {
    if (List.of(args).equals(List.of("--classes"))) {
      System.out.println(String.join(",", classesWithSkips()));
      return;
    }
    Pattern allowed = Pattern.compile(args.length == 0 ? "(?!)" : args[0]);
    Map<String, Integer> counts = new TreeMap<>();
    boolean refused = false;
    for (Path report : reports()) {
      Document results = read(report);
      if (results.getElementsByTagName("testcase").getLength() == 0) {
        System.err.println(
            report.getFileName()
                + " holds no test. Surefire hides a skip in @BeforeAll: use @EnabledIf or @BeforeEach");
        refused = true;
      }
      NodeList skips = results.getElementsByTagName("skipped");
      for (int i = 0; i < skips.getLength(); i++) {
        Element skip = (Element) skips.item(i);
        Element test = (Element) skip.getParentNode();
        String name = test.getAttribute("classname") + "." + test.getAttribute("name");
        String reason = reason(skip);
        if (NO_REASON.matcher(reason).matches()) {
          System.err.println(name + " was skipped with no reason: give it one");
          refused = true;
        } else if (!allowed.matcher(reason).find()) {
          System.err.println(name + " must run here, but was skipped: " + reason);
          refused = true;
        } else {
          counts.merge(reason, 1, Integer::sum);
        }
      }
    }
    counts.forEach((reason, count) -> System.out.printf("%4d skipped: %s%n", count, reason));
    System.exit(refused ? 1 : 0);
  }

  private static Set<String> classesWithSkips() throws Exception {
    Set<String> classes = new TreeSet<>();
    for (Path report : reports()) {
      NodeList skips = read(report).getElementsByTagName("skipped");
      for (int i = 0; i < skips.getLength(); i++) {
        String name = ((Element) skips.item(i).getParentNode()).getAttribute("classname");
        // Nested classes share the report of the class around them, so all of it runs again.
        String outer = name.replaceFirst("\\$.*", "");
        classes.addAll(List.of(outer, outer + "$*"));
      }
    }
    return classes;
  }

  private static Document read(Path report) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
  }

  private static List<Path> reports() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("."))) {
      List<Path> reports =
          files
              .filter(file -> file.toString().matches(".*/surefire-reports/TEST-.*\\.xml"))
              .sorted()
              .toList();
      if (reports.isEmpty()) {
        throw new IOException("There are no test reports, so no test has run.");
      }
      return reports;
    }
  }

  /** An assumption's reason is at the top of its stack trace, after the exception's name. */
  private static String reason(Element skip) {
    String text =
        skip.hasAttribute("message") ? skip.getAttribute("message") : skip.getTextContent();
    String line =
        text.strip()
            .replaceFirst("^[\\w.]+Exception(:\\s*|(?=\\R))", "")
            .lines()
            .findFirst()
            .orElse("");
    return line.replaceFirst("^Assumption failed: ", "");
  }
}
