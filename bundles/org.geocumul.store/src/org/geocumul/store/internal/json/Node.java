package org.geocumul.store.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.InputException;
import org.geocumul.input.text.TextFile;

/** A value in a JSON file. What is missing or of the wrong type is refused by its name. */
public final class Node {
  private static final Pattern LINE = Pattern.compile(" at line (\\d+) column (\\d+)");

  private final Path file;
  private final String name;
  private final JsonElement value;

  private Node(Path file, String name, JsonElement value) {
    this.file = file;
    this.name = name;
    this.value = value;
  }

  static Node read(Path file) {
    JsonReader reader = new JsonReader(new StringReader(TextFile.readAll(file)));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonElement root = element(reader, file);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("Text follows the value");
      }
      return new Node(file, "", root);
    } catch (IOException e) {
      throw errorAt(
          reader,
          file,
          "This is not valid JSON, or it is cut short. Check the quotes, commas and brackets, and"
              + " double each backslash.");
    }
  }

  /** Gson's own tree would keep the last of two values for a key, and say nothing. */
  private static JsonElement element(JsonReader reader, Path file) throws IOException {
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        JsonObject object = new JsonObject();
        reader.beginObject();
        while (reader.hasNext()) {
          String key = reader.nextName();
          if (object.has(key)) {
            throw errorAt(reader, file, "\"" + key + "\" is given twice. Keep one.");
          }
          object.add(key, element(reader, file));
        }
        reader.endObject();
        return object;
      }
      case BEGIN_ARRAY -> {
        JsonArray array = new JsonArray();
        reader.beginArray();
        while (reader.hasNext()) {
          array.add(element(reader, file));
        }
        reader.endArray();
        return array;
      }
      case NULL -> {
        reader.nextNull();
        return JsonNull.INSTANCE;
      }
      case BOOLEAN -> {
        return new JsonPrimitive(reader.nextBoolean());
      }
      default -> {
        return new JsonPrimitive(reader.nextString());
      }
    }
  }

  private static InputException errorAt(JsonReader reader, Path file, String cause) {
    Matcher place = LINE.matcher(reader.toString());
    return new InputException(file, place.find() ? Integer.parseInt(place.group(1)) : 0, cause);
  }

  Path file() {
    return file;
  }

  boolean isAbsent() {
    return value.isJsonNull();
  }

  /** An absent object has no keys. */
  Set<String> keys() {
    if (isAbsent()) {
      return Set.of();
    }
    if (!value.isJsonObject()) {
      throw error("must be an object, in braces.");
    }
    return value.getAsJsonObject().keySet();
  }

  Node get(String key) {
    JsonElement child = keys().contains(key) ? value.getAsJsonObject().get(key) : JsonNull.INSTANCE;
    return new Node(file, name.isEmpty() ? key : name + "." + key, child);
  }

  /** An absent list is empty, and a lone value is a list of one. */
  <T> List<T> list(Function<Node, T> reader) {
    List<JsonElement> items =
        value.isJsonArray()
            ? value.getAsJsonArray().asList()
            : isAbsent() ? List.of() : List.of(value);
    return items.stream().map(item -> reader.apply(new Node(file, name, item))).toList();
  }

  Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    keys().forEach(key -> texts.put(key, get(key).text()));
    return texts;
  }

  String text() {
    if (!value.isJsonPrimitive()) {
      throw error(isAbsent() ? "is missing." : "must be text or a number.");
    }
    return value.getAsString();
  }

  String textOr(String fallback) {
    return isAbsent() ? fallback : text();
  }

  /** NaN if absent. */
  double number() {
    return isAbsent() ? Double.NaN : as(Double::valueOf);
  }

  <E extends Enum<E>> E choice(Class<E> type) {
    for (E choice : type.getEnumConstants()) {
      if (choice.name().equalsIgnoreCase(text().strip())) {
        return choice;
      }
    }
    String choices = EnumSet.allOf(type).toString().toLowerCase(Locale.ROOT);
    throw error("must be one of " + choices + ", not '" + text() + "'.");
  }

  /** Some programs write every JSON number with a decimal point. */
  int integer() {
    return as(text -> Integer.valueOf(text.strip().replaceFirst("\\.0*$", "")));
  }

  <T> T as(Function<String, T> parser) {
    try {
      return parser.apply(text());
    } catch (IllegalArgumentException e) {
      throw error("cannot be '" + text() + "'.");
    }
  }

  InputException error(String problem) {
    return new InputException(
        file,
        0,
        (name.isEmpty() ? "The content" : "\"" + name + "\"")
            + " "
            + problem
            + " Compare it with the run.json of a result.");
  }
}
