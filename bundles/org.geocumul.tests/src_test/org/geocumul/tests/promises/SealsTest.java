package org.geocumul.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * A release's record never changes. Checksums show that in any copy of the sources; git's history
 * also shows it of a commit that rewrote the checksums.
 */
class SealsTest {
  private static final String SUMS = "SHA256SUMS";

  /** The SHA-256 of each record's list of checksums. If a test of a record fails, mend the code. */
  private static final Map<String, String> SEALS =
      Map.of("1.0.0", "ea137a23566b40f19f6718d8063f394f7d1b66210b808c3601c117cd1b8b207a");

  @Test
  void everyRecordIsAsItWasSealed() throws IOException, NoSuchAlgorithmException {
    Map<String, String> seals = new TreeMap<>();
    for (Release release : Release.all()) {
      seals.put(release.version(), sha256(release.folder().resolve(SUMS)));
      Set<String> missing = new TreeSet<>(release.lines(SUMS));
      List<String> changed = new ArrayList<>();
      for (String name : Release.filesIn(release.folder())) {
        if (!name.equals(SUMS)
            && !missing.remove(sha256(release.folder().resolve(name)) + "  " + name)) {
          changed.add(name);
        }
      }
      assertEquals(List.of(), changed, "Changed or added in the record of " + release);
      assertEquals(Set.of(), missing, "Removed from the record of " + release);
    }
    assertEquals(SEALS, seals);
  }

  /** Compares with the first commit alone, so that a change that was reverted does no harm. */
  @Test
  void everyRecordIsAsItWasFirstCommitted() {
    assumeTrue(Files.exists(Release.checkout().resolve(".git")), "These sources have no history");
    String log =
        git(
            "log --full-history --topo-order --no-renames --diff-filter=A --name-only --format=%H"
                + " -- releases/*/"
                + SUMS);
    Map<String, String> firstCommits = new TreeMap<>();
    String commit = "";
    for (String line : log.lines().filter(line -> !line.isEmpty()).toList()) {
      if (line.endsWith(SUMS)) {
        firstCommits.put(line.replace(SUMS, ""), commit);
      } else {
        commit = line;
      }
    }

    firstCommits.forEach(
        (folder, first) ->
            assertEquals(
                "",
                git("diff --no-renames --name-status " + first + " -- " + folder),
                "Restore " + folder + " from commit " + first));
    assumeTrue(
        git("rev-parse --is-shallow-repository").equals("false"),
        "This clone is shallow, so only its own commits were compared");
  }

  private static String git(String arguments) {
    ProcessBuilder git = new ProcessBuilder(("git " + arguments).split(" "));
    git.directory(Release.checkout().toFile()).redirectError(ProcessBuilder.Redirect.INHERIT);
    try {
      Process process = git.start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assumeTrue(process.onExit().join().exitValue() == 0, "git cannot read this history");
      return out.strip();
    } catch (IOException e) {
      return abort("git cannot be run: " + e.getMessage());
    }
  }

  private static String sha256(Path file) throws IOException, NoSuchAlgorithmException {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
  }
}
