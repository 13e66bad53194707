package org.geocumul.api;

/** An earthquake of a catalogue. The {@link Event}s that it caused have its id. */
public record Earthquake(
    String id, double mjd, double latitudeDeg, double longitudeDeg, double magnitude) {}
