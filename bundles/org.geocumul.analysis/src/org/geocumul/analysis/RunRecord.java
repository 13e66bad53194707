package org.geocumul.analysis;

import java.util.List;
import org.geocumul.api.run.InputFile;

/** How a result came about. */
public record RunRecord(Request request, String programVersion, List<InputFile> inputs) {}
