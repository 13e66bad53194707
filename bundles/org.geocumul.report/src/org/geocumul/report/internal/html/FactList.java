package org.geocumul.report.internal.html;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names with their values. An empty value is left out. */
final class FactList {
  private final Html list = new Html();

  FactList add(String name, String value) {
    if (!value.isEmpty()) {
      list.element("dt", name).element("dd", value);
    }
    return this;
  }

  FactList add(String name, Stream<?> values) {
    return add(name, values.map(String::valueOf).collect(Collectors.joining(", ")));
  }

  Html html() {
    return new Html().open("dl").add(list).close("dl");
  }
}
