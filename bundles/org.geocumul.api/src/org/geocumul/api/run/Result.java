package org.geocumul.api.run;

/** A result folder's content. */
public record Result(RunRecord run, Findings findings) {}
