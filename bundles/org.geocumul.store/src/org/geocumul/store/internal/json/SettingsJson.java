package org.geocumul.store.internal.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.api.InputException;
import org.geocumul.options.Option;
import org.geocumul.options.OptionType;
import org.geocumul.options.Options;

/** The "settings" of run.json: each key is an option's name. */
final class SettingsJson {
  private static final Pattern NUMBER = Pattern.compile("(0|[1-9]\\d*)(\\.\\d+)?");

  private SettingsJson() {}

  static JsonObject write(Request request) {
    JsonObject object = new JsonObject();
    request
        .analysis()
        .options()
        .forEach(
            option -> object.add(option.key(), write(option, request.options().texts(option))));
    return object;
  }

  /** Relative paths start from the file's folder. */
  static Request read(Node settings, Analysis analysis) {
    if (settings.isAbsent()) {
      throw settings.error("is missing.");
    }
    Path base = Objects.requireNonNull(settings.file().toAbsolutePath().getParent());
    Options options = Options.DEFAULTS;
    Set<Option<?>> seen = new HashSet<>();
    for (String key : settings.keys()) {
      Node node = settings.get(key);
      Option<?> option =
          Stream.concat(analysis.options().stream(), Analyses.options().stream())
              .filter(known -> known.key().equalsIgnoreCase(key.strip().replace('_', '-')))
              .findFirst()
              .orElseThrow(() -> node.error("is no setting."));
      if (!analysis.options().contains(option)) {
        throw node.error(
            "is no setting of "
                + analysis.names().command()
                + ". Remove it, or change \"command\".");
      }
      List<String> values = node.list(Node::text);
      if (!seen.add(option) || (option.shape().isSingle() && values.size() > 1)) {
        throw node.error("is given twice.");
      }
      try {
        options = options.withTexts(option, option.resolve(values, base));
      } catch (InputException e) {
        throw new InputException(settings.file(), 0, String.valueOf(e.getMessage()));
      }
    }
    return new Request(analysis, options);
  }

  private static JsonElement write(Option<?> option, List<String> values) {
    if (!option.shape().isSingle()) {
      return Manifest.array(values, JsonPrimitive::new);
    }
    if (values.isEmpty()) {
      return JsonNull.INSTANCE;
    }
    String value = values.get(0);
    if (option.shape() == OptionType.Shape.FLAG) {
      return new JsonPrimitive(Boolean.parseBoolean(value));
    }
    return NUMBER.matcher(value).matches()
        ? new JsonPrimitive(new BigDecimal(value))
        : new JsonPrimitive(value);
  }
}
