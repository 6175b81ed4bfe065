package org.pinfold.launcher;

import java.io.File;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/**
 * Adds up the JUnit reports in the given directories. Uses only the JDK, so that it runs from
 * source even after a failed build.
 */
public final class Totals {
  private Totals() {}

  public static void main(String[] directories)
      throws IOException, ParserConfigurationException, SAXException {
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String element : new String[] {"testcase", "failure", "error", "skipped"}) {
      counts.put(element, 0);
    }
    for (String directory : directories) {
      File[] reports =
          new File(directory).listFiles((parent, name) -> name.matches("TEST-.*\\.xml"));
      for (File file : reports == null ? new File[0] : reports) {
        Document report = parser.parse(file);
        counts.replaceAll(
            (element, count) -> count + report.getElementsByTagName(element).getLength());
      }
    }
    System.out.printf(
        "%nTests run: %d, Failures: %d, Errors: %d, Skipped: %d%n", counts.values().toArray());
  }
}
