package org.numspec.reports.format.html;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.numspec.reports.analysis.RunAnalysis;

/**
 * Writes {@code index.html}. The template renders the scores, the matrix and the spec drift, and
 * escapes every value. The page's script builds the lists from {@link HtmlData}, as text nodes.
 */
public final class HtmlReport {
  private HtmlReport() {}

  public static void write(RunAnalysis report, Writer out) throws IOException {
    String script = resource("report.js");
    StringWriter data = new StringWriter();
    HtmlData.write(report, data);
    Map<String, Object> page = new HashMap<>(HtmlView.of(report));
    // The only values that the template does not escape: our own files, and JSON without a "<".
    page.put("style", resource("report.css"));
    page.put("script", script);
    page.put("data", data.toString());
    page.put("scriptHash", sha256(script));
    try {
      new DefaultMustacheFactory("org/numspec/reports/format/html")
          .compile("index.mustache")
          .execute(out, page);
    } catch (MustacheException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      // A browser turns CRLF into LF before it checks the script's hash.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  /** Lets the page's content security policy allow this script and no other. */
  private static String sha256(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
