package org.geocumul.sinex.internal.write;

/** A line of SOLUTION/ESTIMATE, in metres and years. Solution number 0 stands for all. */
record Row(
    String type,
    String station,
    int solution,
    double mjd,
    String unit,
    double value,
    double sigma) {}
