package org.geocumul.tests.promises;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a script sees of the command line: its help, its statuses and the files that it writes. */
final class CommandSurface {
  record Answer(int status, String out) {}

  private static final String COMMAND = "(?m)^  ([a-z][a-z-]*)  ";
  private static final String STATUS = "(?:Exit status:|,)\\s+(\\d+)\\s+(?:a\\s+)?([a-z]+)";

  /** The short name, the long name, the value's label, and the text with its further lines. */
  private static final String OPTION =
      "(?m)^ {2,6}(?:(-\\w), )?(--[a-z-]+)(=\\S+)?(.*(?:\\R {7,}.*)*)";

  private final SortedSet<String> facts = new TreeSet<>();
  private final Function<String, Answer> geocumul;
  private final Path work;

  private CommandSurface(Function<String, Answer> geocumul, Path work) {
    this.geocumul = geocumul;
    this.work = work;
  }

  /** A call writes into the folder of its own name, if anywhere. */
  static SortedSet<String> of(
      Function<String, Answer> geocumul, Map<String, String> calls, Path work) throws IOException {
    CommandSurface surface = new CommandSurface(geocumul, work);
    surface.addHelp();
    for (Map.Entry<String, String> call : calls.entrySet()) {
      surface.addCall(call.getKey(), call.getValue());
    }
    return surface.facts;
  }

  private void addHelp() {
    String help = geocumul.apply("--help").out();
    find(STATUS, help).forEach(it -> facts.add("status " + it.group(1) + " means " + it.group(2)));
    find(OPTION, help).forEach(option -> addOption("geocumul", option));
    for (MatchResult command : find(COMMAND, help).toList()) {
      facts.add("command " + command.group(1));
      find(OPTION, geocumul.apply(command.group(1) + " --help").out())
          .forEach(option -> addOption(command.group(1), option));
    }
  }

  private void addOption(String command, MatchResult option) {
    String owner = "option " + command + " " + option.group(2);
    facts.add(owner + (option.group(3) == null ? " is a flag" : " takes a value"));
    if (option.group(1) != null) {
      facts.add(owner + " is also " + option.group(1));
    }
    // Capitals stand for a value of the user's, and a default of several words describes one.
    find("[=|]([a-z][a-z0-9]*)", String.valueOf(option.group(3)))
        .forEach(choice -> facts.add(owner + " offers " + choice.group(1)));
    find("Default:\\s+(\\S+)\\.(?:\\s|$)", option.group(4))
        .forEach(value -> facts.add(owner + " shows the default " + plain(value.group(1))));
  }

  private void addCall(String name, String line) throws IOException {
    facts.add("call " + name + " exits with " + geocumul.apply(line).status());
    Path folder = work.resolve(name);
    for (String file : Files.exists(folder) ? Release.filesIn(folder) : List.<String>of()) {
      if (!file.matches("(.*/)?(charts/.*|\\..*)")) {
        facts.add("call " + name + " writes " + file.replaceFirst("series/.*\\.", "series/*."));
      }
      if (file.endsWith(".csv")) {
        String table = file.replaceFirst("series/.*\\.", "series/*.").replace("result/", "");
        List<String> columns = CsvRows.of(folder.resolve(file)).get(0);
        for (int i = 0; i < columns.size(); i++) {
          facts.add(
              String.format(
                  Locale.ROOT, "file %s column %02d is %s", table, i + 1, columns.get(i)));
        }
      }
    }
    if (Files.exists(folder.resolve("run.json"))) {
      addSettings(name, line, folder);
    }
  }

  /** What the given options were taken to mean, and what the others fell back on. */
  private void addSettings(String name, String line, Path folder) throws IOException {
    List<String> words = List.of(line.split("[ =]"));
    JsonObject run =
        JsonParser.parseString(Files.readString(folder.resolve("run.json"))).getAsJsonObject();
    for (Map.Entry<String, JsonElement> setting : run.getAsJsonObject("settings").entrySet()) {
      String option = "--" + setting.getKey();
      String value =
          plain(setting.getValue().toString())
              .replaceAll("\\\\\\\\(?!,)", "/") // Windows' paths, but not an escaped comma
              .replace(work.toString().replace('\\', '/'), "~");
      if (words.contains(option) || words.contains("--settings") || option.equals("--inputs")) {
        facts.add("call " + name + " sets " + setting.getKey() + " to " + value);
      } else {
        facts.add("option " + words.get(0) + " " + option + " defaults to " + value);
      }
    }
  }

  private static String plain(String value) {
    return value.matches("\\d+\\.\\d+")
        ? new BigDecimal(value).stripTrailingZeros().toPlainString()
        : value;
  }

  private static Stream<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results();
  }
}
