package org.geocumul.api.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A file that was read, with what {@code inspect} shows of it. Facts keep their order. */
public record InputFile(
    Path path,
    String sha256,
    String format,
    String frame,
    int stationCount,
    double startMjd,
    double endMjd,
    Map<String, String> facts,
    List<String> warnings) {}
