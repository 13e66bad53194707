package org.geocumul.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Items between commas. A backslash makes the comma or backslash after it part of an item. */
public final class CommaList {
  private CommaList() {}

  public static String join(List<String> items) {
    return items.stream()
        .map(item -> item.replace("\\", "\\\\").replace(",", "\\,"))
        .collect(Collectors.joining(","));
  }

  /** The items that are not empty. */
  public static List<String> items(String text) {
    return split(text).stream().filter(item -> !item.isEmpty()).toList();
  }

  /** Items lose the spaces around them; empty ones are kept. */
  public static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    StringBuilder item = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (text.startsWith("\\,", i) || text.startsWith("\\\\", i)) {
        item.append(text.charAt(++i));
      } else if (c == ',') {
        items.add(item.toString().strip());
        item.setLength(0);
      } else {
        item.append(c);
      }
    }
    items.add(item.toString().strip());
    return items;
  }
}
