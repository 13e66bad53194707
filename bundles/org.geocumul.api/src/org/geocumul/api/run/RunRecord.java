package org.geocumul.api.run;

import java.util.List;

/** How a result came about. */
public record RunRecord(Request request, String programVersion, List<InputFile> inputs) {}
