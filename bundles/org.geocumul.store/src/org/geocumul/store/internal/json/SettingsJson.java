package org.geocumul.store.internal.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.geocumul.api.InputException;
import org.geocumul.api.run.Operation;
import org.geocumul.store.options.Option;
import org.geocumul.store.options.Options;

/** The "settings" of run.json: each key is an option's name. */
final class SettingsJson {
  private static final Pattern NUMBER = Pattern.compile("(0|[1-9]\\d*)(\\.\\d+)?");

  private SettingsJson() {}

  static JsonObject write(Options options) {
    JsonObject object = new JsonObject();
    options.values().forEach((option, values) -> object.add(option.key(), write(option, values)));
    return object;
  }

  /** Relative paths start from the file's folder. */
  static Options read(Node settings, Operation operation) {
    if (settings.isAbsent()) {
      throw settings.error("is missing.");
    }
    Path base = Objects.requireNonNull(settings.file().toAbsolutePath().getParent());
    Options options = Options.NONE;
    for (String key : settings.keys()) {
      Node node = settings.get(key);
      Option option =
          Arrays.stream(Option.values())
              .filter(known -> known.key().equalsIgnoreCase(key.strip().replace('_', '-')))
              .findFirst()
              .orElseThrow(() -> node.error("is no setting."));
      if (!option.appliesTo(operation)) {
        throw node.error(
            "is no setting of " + operation.command() + ". Remove it, or change \"command\".");
      }
      List<String> values = node.list(Node::text);
      if (options.values().containsKey(option)
          || (option.shape().isSingle() && values.size() > 1)) {
        throw node.error("is given twice.");
      }
      try {
        options = options.with(option, values, base);
      } catch (InputException e) {
        throw new InputException(settings.file(), 0, String.valueOf(e.getMessage()));
      }
    }
    return options;
  }

  private static JsonElement write(Option option, List<String> values) {
    if (!option.shape().isSingle()) {
      return Manifest.array(values, JsonPrimitive::new);
    }
    if (values.isEmpty()) {
      return JsonNull.INSTANCE;
    }
    String value = values.get(0);
    if (option.shape() == Option.Shape.FLAG) {
      return new JsonPrimitive(Boolean.parseBoolean(value));
    }
    return NUMBER.matcher(value).matches()
        ? new JsonPrimitive(new BigDecimal(value))
        : new JsonPrimitive(value);
  }
}
