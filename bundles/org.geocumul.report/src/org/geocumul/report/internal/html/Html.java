package org.geocumul.report.internal.html;

import java.util.Map;
import java.util.Set;
import org.geocumul.chart.svg.Escaping;

/**
 * Builds markup that is both HTML and well-formed XML. All text and attribute values are escaped.
 */
public final class Html {
  private final StringBuilder markup = new StringBuilder();

  /** Attributes come as names and values in turn. */
  public Html open(String tag, String... attributes) {
    markup.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      markup
          .append(' ')
          .append(attributes[i])
          .append("=\"")
          .append(Escaping.markup(attributes[i + 1]))
          .append('"');
    }
    markup.append('>');
    return this;
  }

  public Html close(String tag) {
    markup.append("</").append(tag).append('>');
    if (Set.of("tr", "details", "figure", "section", "p").contains(tag)) {
      markup.append('\n');
    }
    return this;
  }

  public Html text(String text) {
    return markup(Escaping.markup(text));
  }

  public Html element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  public Html add(Html other) {
    markup.append(other.markup);
    return this;
  }

  /** Names with their values. */
  public Html facts(Map<String, String> facts) {
    open("dl");
    facts.forEach((name, value) -> element("dt", name).element("dd", value));
    return close("dl");
  }

  /** Only for markup of our own making. */
  public Html markup(String trusted) {
    markup.append(trusted);
    return this;
  }

  public boolean isEmpty() {
    return markup.length() == 0;
  }

  /** A station's name, linked to its plots if it has any. */
  Html station(String station, Map<String, String> links) {
    String link = links.get(station);
    return link == null ? text(station) : element("a", station, "href", link);
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
