package org.geocumul.chart;

/**
 * The words that go with a chart.
 *
 * @param id a name for its file: lower-case letters, digits and hyphens. Stations share theirs
 * @param caption what a reader needs to know that the figure does not say. It is not drawn
 */
public record Heading(String id, String title, String caption) {}
