package org.geocumul.api;

/** An Earth-centred, Earth-fixed position. */
public record Ecef(double xMetres, double yMetres, double zMetres) {}
