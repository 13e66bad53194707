package org.geocumul.report.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/**
 * The document around a report's sections. Its policy lets only its own script run, and nothing
 * load.
 */
public final class PageShell {
  private PageShell() {}

  public static String around(String title, Html navigation, Html sections, String version) {
    String script = "/*<![CDATA[*/\n" + resource("report.js") + "/*]]>*/";
    String policy =
        "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-"
            + sha256(script)
            + "'";
    return new Html()
        .markup("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"/>\n")
        .markup("<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\"/>\n")
        .markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n")
        .element("title", title + " – Geocumul")
        .open("style")
        .markup(resource("report.css"))
        .close("style")
        .close("head")
        .open("body")
        .open("nav")
        .add(navigation)
        .close("nav")
        .open("main")
        .element("h1", title)
        .add(sections)
        .close("main")
        .element(
            "footer",
            "Written by Geocumul " + version + ". Coastlines: Natural Earth, public domain.")
        .open("script")
        .markup(script)
        .close("script")
        .markup("</body></html>\n")
        .toString();
  }

  /** A browser hashes the script with plain line feeds, whatever a checkout made of them. */
  private static String resource(String name) {
    try (InputStream stream =
        Objects.requireNonNull(PageShell.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String sha256(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }
}
