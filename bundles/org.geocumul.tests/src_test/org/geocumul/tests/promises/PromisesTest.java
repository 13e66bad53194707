package org.geocumul.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.geocumul.tests.commandline.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds today's product to what each release offered. */
class PromisesTest {
  private static final String RELEASES = "org.geocumul.tests.promises.Release#all";
  private static final Pattern PACKAGE = Pattern.compile("org\\.geocumul(\\.[a-z][a-z0-9]*)+");

  @ParameterizedTest
  @MethodSource(RELEASES)
  void programsStillCompileAndLink(Release release) throws Exception {
    assertKept(
        release.lines("java.txt").stream()
            .filter(fact -> !fact.contains(JavaSurface.VERSION))
            .toList(),
        JavaSurface.of(Release.checkout()));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void extensionPointsModelsAndFormatsRemain(Release release) throws IOException {
    assertKept(release.lines("extensions.txt"), DeclaredSurface.of(Release.checkout()));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void scriptsStillRunAndFindTheirColumns(Release release, @TempDir Path work) throws IOException {
    release.unpack(work);

    assertKept(
        release.lines("commands.txt"),
        CommandSurface.of(
            line -> {
              Product.Outcome outcome = Product.run(work, line);
              return new CommandSurface.Answer(outcome.status(), outcome.out());
            },
            release.commandLines("calls.txt"),
            work));
  }

  /** So that an import range of the release still resolves, and a new one can ask for more. */
  @ParameterizedTest
  @MethodSource(RELEASES)
  void aPackageThatGrewHasALaterMinorVersion(Release release) throws Exception {
    List<String> released = release.lines("java.txt");
    Set<String> today = JavaSurface.of(Release.checkout());
    Map<String, String> versions = versions(today);
    Set<String> grown =
        today.stream()
            .filter(fact -> !released.contains(fact) && !fact.contains(JavaSurface.VERSION))
            .map(fact -> PACKAGE.matcher(fact).results().findFirst().orElseThrow().group())
            .collect(Collectors.toSet());

    versions(released)
        .forEach(
            (name, old) -> {
              int[] was =
                  Pattern.compile("\\.").splitAsStream(old).mapToInt(Integer::parseInt).toArray();
              String least = grown.contains(name) ? was[0] + "." + (was[1] + 1) + ".0" : old;
              String is = versions.getOrDefault(name, "0");
              assertTrue(
                  is.startsWith(was[0] + ".")
                      && Version.parse(is).compareTo(Version.parse(least)) >= 0,
                  "Export " + name + " as " + least + ", not " + is);
            });
  }

  @Test
  void promisedMembersNameNoInternalType() throws Exception {
    Set<String> facts = JavaSurface.of(Release.checkout());
    Set<String> promised = versions(facts).keySet();

    for (String fact : facts) {
      assertTrue(
          PACKAGE.matcher(fact).results().allMatch(name -> promised.contains(name.group())), fact);
    }
  }

  @Test
  void demandsMayBeEasedButNotAdded() {
    String open = "index" + Promises.OPEN;
    List<String> released = List.of(open, "index demands at least 0.2", "index demands a()");

    assertEquals(
        List.of(),
        Promises.broken(released, List.of(open, "index demands at least 0.1", "new demands b()")));
    for (String demand : List.of("at least 0.3", "at most 2", "b()")) {
      assertEquals(
          List.of("New: index demands " + demand),
          Promises.broken(released, List.of(open, "index demands " + demand)));
    }
  }

  private static Map<String, String> versions(Collection<String> facts) {
    return facts.stream()
        .map(fact -> fact.split(JavaSurface.VERSION))
        .filter(parts -> parts.length == 2)
        .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
  }

  private static void assertKept(List<String> released, Set<String> today) {
    List<String> broken = Promises.broken(released, today);
    assertTrue(
        broken.isEmpty(), "Users of the release would notice:\n" + String.join("\n", broken));
  }
}
