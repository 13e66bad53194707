package org.geocumul.chart.plot;

/** The words that go with a chart. */
public record Heading(String id, String title, String caption) {}
