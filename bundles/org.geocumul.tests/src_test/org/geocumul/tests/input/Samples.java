package org.geocumul.tests.input;

import java.util.Map;
import java.util.TreeMap;

/** A made-up file in each format, by name. Those with coordinates are at 0° N, 0° E if they can. */
final class Samples {
  private static final String PBO_HEADER =
      "*YYYYMMDD HHMMSS JJJJJ.JJJJ X Y Z Sx Sy Sz Rxy Rxz Ryz NLat Elong Height dN dE dU Sn Se Su"
          + " Rne Rnu Reu Soln\n";

  /**
   * In each, TEST moves 3 mm east, 4 north and 5 up from 2020-01-01 to the next day, and then has
   * sigmas of 1, 2 and 6 mm and correlations of 0.1, 0.2 and 0.3, where the format has them.
   */
  static final Map<String, String> SERIES = new TreeMap<>();

  static final Map<String, String> CATALOGUES = new TreeMap<>();

  static {
    SERIES.put(
        "test.tenv",
        """
        TEST 20JAN01 2020.0000 58849 2086 3 0.000 0.000 0.000 0.05 0.002 0.002 0.007 0.0 0.0 0.0
        TEST 20JAN02 2020.0027 58850 2086 4 0.003 0.004 0.005 0.05 0.001 0.002 0.006 0.1 0.2 0.3
        """);
    SERIES.put(
        "test17.tenv",
        """
        TEST 20JAN01 2020.0000 58849 2086 3 0.0 0.000 0.000 0.000 0.05 0.002 0.002 0.007 0 0 0
        TEST 20JAN02 2020.0027 58850 2086 4 0.0 0.003 0.004 0.005 0.05 0.001 0.002 0.006 0.1 0.2 0.3
        """);
    SERIES.put(
        "test.tenv3",
        """
        site YYMMMDD yyyy.yyyy __MJD week d reflon _e0(m) __east(m) ____n0(m) _north(m) u0(m)
        TEST 20JAN01 2020.0000 58849 2086 3 0.0 0 0.999 0 -0.5 -1 0.5 0.0 0.002 0.002 0.007 0 0 0
        TEST 20JAN02 2020.0027 58850 2086 4 0.0 1 0.002 0 -0.496 0 -0.495 0 0.001 0.002 0.006 .1 .2 .3
        """);
    SERIES.put(
        "test.series",
        """
        2020.0000 0.000 0.000 0.000 0.002 0.002 0.007 0.0 0.0 0.0 631152000.00 2020 1 1 12 0 0
        2020.0027 0.003 0.004 0.005 0.001 0.002 0.006 0.1 0.2 0.3 631238400.00 2020 1 2 12 0 0
        """);
    SERIES.put(
        "TEST_igs.xyz",
        """
        2086 3 58849.5 2020-01-01T12:00:00 6.378137e+06 0 0 7e-03 2e-03 2e-03 0 0 0
        2086 4 58850.5 2020-01-02T12:00:00 6378137.005 0.003 0.004 6e-03 1e-03 2e-03 0.2 0.3 0.1
        """);
    SERIES.put(
        "testCleanUnf.neu",
        """
        # Refined Model Terms:
        2020.0014 2020 001  0.0000  0.0000  0.0000  0.0020  0.0020  0.0070
        2020.0041 2020 002  0.0040  0.0030  0.0050  0.0020  0.0010  0.0060
        """);
    SERIES.put(
        "a.pos",
        "PBO Station Position Time Series. Reference Frame : IGS14\n4-character ID: TEST\n"
            + PBO_HEADER
            + " 20200101 120000 58849.5 6378137.0 0 0 .007 .002 .002 0 0 0 0 0 0 0 0 0"
            + " .002 .002 .007 0 0 0 final\n"
            + " 20200102 120000 58850.5 6378137.005 .003 .004 .006 .001 .002 .2 .3 .1 0 0 0 0 0 0"
            + " .002 .001 .006 .1 .3 .2 final\n");
    SERIES.put(
        "pbo.csv",
        """
        PBO Station Position Time Series.
        Reference Frame, IGS14
        4-character ID, TEST
        Offset from source file, 10.00 mm North, -20.00 mm East, 30.00 mm Vertical
        Reference position, 0.0 North Latitude, 0.0 East Longitude, 0.0 meters elevation
        Date, North (mm), East (mm), Vertical (mm), North Std. Deviation (mm), \
        East Std. Deviation (mm), Vertical Std. Deviation (mm), Quality,
        2020-01-01,0.00, 0.00, 0.00, 2.0, 2.0, 7.0, repro,
        2020-01-02,4.027, 3.00, 5.00, 2.0, 1.0, 6.0, repro,
        """);
    SERIES.put(
        "a.enu",
        """
        # SPOTGINS SOLUTION [POSITION] v3
        # STATION          : TEST00XXX
        # REF_FRAME        : IGS14
        # UNITS            : meters
        # X_pos            : 6378137.0
        # Y_pos            : 0.0
        # Z_pos            : 0.0
        #MJD DispEast DispNorth DispUp SigmaEast SigmaNorth SigmaUp CorrEN CorrEU CorrNU
         58849.5 0.000 0.000 0.000 0.002 0.002 0.007 0.0 0.0 0.0 2020-01-01T12:00:00 2020.0014 G
         58850.5 0.003 0.004 0.005 0.001 0.002 0.006 0.1 0.2 0.3 2020-01-02T12:00:00 2020.0041 GE
        """);
    SERIES.put(
        "a.tms",
        """
        %=TMS 1.0 XXX 2020:003:00000 XXX 2020:001:00000 2020:002:00000 P TEST00XXX
        +TIMESERIES/REF_COORDINATE
         TEST00XXX  A ---- P 2020:001:00000  6378137.0000   0.0000  0.0000  IGS14
        -TIMESERIES/REF_COORDINATE
        +TIMESERIES/COLUMNS
             1 YYYY-MM-DD      Date
             2 EAST         m  East
             3 NORTH        m  North
             4 UP           m  Up
             5 SIG_E        m  Sigma
             6 SIG_N        m  Sigma
             7 SIG_U        m  Sigma
        -TIMESERIES/COLUMNS
        +TIMESERIES/DATA
        * _YYYY-MM-DD _EAST _NORTH _UP
         2020-01-01 0.000 0.000 0.000 0.002 0.002 0.007
         2020-01-02 0.003 0.004 0.005 0.001 0.002 0.006
        -TIMESERIES/DATA
        """);
    SERIES.put(
        "test.csv",
        """
        date,east_mm,north_m,up_mm,sigma_east_mm,sigma_north_mm,sigma_up_m
        2020-01-01,0.0,0.000,0.0,2.0,2.0,0.007
        2020-01-02,3.0,0.004,5.0,1.0,2.0,0.006
        """);
    SERIES.put(
        "xyz.txt",
        """
        station mjd x_m y_m z_m sigma_x_m sigma_y_m sigma_z_m corr_xy corr_xz corr_yz
        test 58850.5 6378137.005 0.003 0.004 0.006 0.001 0.002 0.2 0.3 0.1
        test 58849.5 6378137.000 0.000 0.000 0.007 0.002 0.002 0.0 0.0 0.0
        """);
    CATALOGUES.put("stations.csv", "station,latitude,longitude,height\nTEST,45.5,350.25,12.5\n");
    CATALOGUES.put(
        "holdings.txt",
        """
        Sta  Lat(deg) Long(deg) Hgt(m) X(m) Y(m) Z(m) Dtbeg Dtend Dtmod NumSol StaOrigName
        TEST 45.5000 350.2500 12.500 1.0 2.0 3.0 2020-01-01 2020-01-02 2020-01-03 2
        ELSE 10.0000  20.0000 30.000 1.0 2.0 3.0 2020-01-01 2020-01-02 2020-01-03 2 other name
        """);
    CATALOGUES.put(
        "breaks.csv", "station,date,kind\nTEST,2020-01-02,position\nTEST,2020-01-13,velocity\n");
    CATALOGUES.put(
        "steps.txt",
        """
        TEST  20JAN02  1  Antenna_Code_Changed
        TEST  20JAN02  2   177.828   127.300  6.1 xx0000
        """);
    CATALOGUES.put(
        "noise.csv",
        """
        station,component,white_scale,coloured_mm,tau_days,spectral_index,remark
        TEST,up,0.75,3.5,21.25,,"short, so pooled"
        """);
  }

  private Samples() {}
}
