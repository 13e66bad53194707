package org.geocumul.analysis;

/** A result folder's content. */
public record Result(RunRecord run, Findings findings) {}
