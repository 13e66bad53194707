package org.geocumul.readers;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geocumul.api.run.Sources;

/** A made-up file in each format, by name. Those with coordinates are at 0° N, 0° E if they can. */
final class FormatSamples {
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
    SERIES.put(
        "test.txyz2",
        """
        TEST 20JAN01 2020.0000 0.6378137000E+07 0.0 0.0 0.7E-02 0.2E-02 0.2E-02 0.0 0.0 0.0 0.05
        TEST 20JAN02 2020.0027 0.6378137005E+07 0.003 0.004 0.006 0.001 0.002 0.2 0.1 0.3 0.05
        """);
    SERIES.put(
        "ginan.pos",
        """
        PBO Station Position Time Series. Reference Frame : IGS20
        Format Version: 2.0.0
        4-character ID: TEST
        *YYYY-MM-DDTHH:MM:SS.SSS YYYY.YYYYYYYYY X Y Z Sx Sy Sz Rxy Rxz Ryz NLat Elong Height \
        dN dE dU Sn Se Su Rne Rnu Reu soln
         2020-01-01T12:00:00.000 2020.004098361 6378137.0 0 0 .007 .002 .002 0 0 0 0 0 0 0 0 0 \
        .002 .002 .007 0 0 0 ginan
         2020-01-02T12:00:00.000 2020.006830601 6378137.005 .003 .004 .006 .001 .002 .2 .3 .1 \
        0 0 0 0 0 0 .002 .001 .006 .1 .3 .2 ginan
        """);
    SERIES.put(
        "a.stcd",
        """
        +FILE/REFERENCE
         OUTPUT        Simulated series expressed in DPOD2020
        +FILE/COMMENT
         FIELDS - modified julian date, dX, dY, dZ, sX, sY, sZ, dEast, dNorth, dUp, sEast, sNorth, sUp
         UNITS - all position residuals in millimeters
        -FILE/COMMENT
        +SITE/ID
        *Code Pt __Domes__ T _Station Description__ _Longitude_ _Latitude__ _Height
         TEST  A 99901S001 D NOWHERE, AT SEA          0  0  0.0   0  0  0.0     0.0
        -SITE/ID
        +SOLUTION/APRIORI
            -- STAX   TEST -- ---- 00:001:00000 m    2 +6.37813690000000e+06 2.00000e-03
            -- STAY   TEST -- ---- 00:001:00000 m    2 -2.00000000000000e-02 2.00000e-03
            -- STAZ   TEST -- ---- 00:001:00000 m    2 +3.00000000000000e-02 2.00000e-03
        -SOLUTION/APRIORI
        *______________________________________________________________________________
          58849.5  100.0  20.0  -30.0  7.0  2.0  2.0  20.0  -30.0  100.0  2.0  2.0  7.0
          58850.5  105.0  23.0  -26.0  6.0  1.0  2.0  23.0  -26.0  105.0  1.0  2.0  6.0
        """);
    SERIES.put(
        "sonel.neu",
        """
        # Site : TEST
        # Datum: ITRF2014
        # Components : NEU
        # offset 2020.5 7
        #  Year          DN(m)   DE(m)   DH(m)  SDN(m)  SDE(m)  SDH(m)
        2020.0013661202 +0.0000 +0.0000 +0.0000 +0.0020 +0.0020 +0.0070
        2020.0040983607 +0.0040 +0.0030 +0.0050 +0.0020 +0.0010 +0.0060
        """);
    SERIES.put(
        "gsi.pos",
        """
        +SITE/INF
         ID           TEST
         RINEX        9901
         J_NAME       試験表
         E_NAME       NOWHERE
        -SITE/INF

        +SOLVER/INF
         SOLUTION_ID  F5(GPS)
         EPOCH        START=2020/01/01 12:00:00  END=2020/01/02 12:00:00  COUNT=2
         COORDINATE   ITRF2014
        -SOLVER/INF

        +DATA
        *yyyy mm dd HH:MM:SS X (m) Y (m) Z (m) Lat. (deg.) Lon. (deg.) Height (m)
        *----+--+--+--------+-----------------+
         2020 01 01 12:00:00  6.3781370000E+06  0.0E+00  0.0E+00  0.0E+00  0.0E+00  0.0E+00
         2020 01 02 12:00:00  6.3781370050E+06  3.0E-03  4.0E-03  3.6E-08  2.7E-08  5.0E-03
        *----+--+--+--------+-----------------+
        -DATA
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
    CATALOGUES.put(
        "itrf.ssc",
        """
              ITRF2020 STATION POSITIONS AT EPOCH 2015.0 AND VELOCITIES

        DOMES NB. SITE NAME  TECH. ID.   X/Vx   Y/Vy   Z/Vz   Sigmas   SOLN  DATA_START   DATA_END
                                         -----------m/m/y----------
        99901M001 Far, away 2 GNSS TEST 6378137.0100 0.0200 0.0300 0.001 0.001 0.001 1 00:000:00000 19:032:43200
        99901M001                            -.00100 0.02000 0.01000 .00003 .00004 .00004
        99901M001 Far, away 2 GNSS TEST 6378137.0400 0.0200 0.0300 0.001 0.001 0.001 2 19:032:43200 00:000:00000
        99901M001                            -.00200 0.03000 0.01500 .00003 .00004 .00004
        99902S001 Else        SLR  7001 0.0000 6378137.0000 0.0000 0.001 0.001 0.001
        99902S001                            -.00200 0.03000 0.01500 .00003 .00004 .00004
        """);
    CATALOGUES.put(
        "bernese.crd",
        """
        2020 01 02                                                       03-JAN-20 07:05
        --------------------------------------------------------------------------------
        LOCAL GEODETIC DATUM: IGS20             EPOCH: 2020-01-01 12:00:00

        NUM  STATION NAME           X (M)          Y (M)          Z (M)     FLAG     SYSTEM

          1  TEST 99901M001          0.00000 -6378149.50000        0.00000    A      G E
          2  ELSE              6378137.00000        0.00000        0.00000
        """);
    CATALOGUES.put(
        "gage.off",
        """
        GAGE Offset estimates, simulated. Reference Frame : NAM14
        YYYY MM DD  HR MN : Year, month, day, hour, minute of the time of the offset
        .Site  YYYY MM DD  HR MN  dN (mm) sN (mm) dE (mm) sE (mm) dU (mm) sU (mm)  TYPE  ! Description
         TEST  2020 01 01  18 00     3.77    0.36    2.64    0.59  -11.42    1.06  Break ! AN Antenna  swap
         TEST  2020 01 13  06 00    -1.99    0.79   -2.71    0.71    1.72    2.52  OffEq ! EQ 99 ID xx0000
        """);
    CATALOGUES.put(
        "events.csv",
        """
        station,date,kind,source,event,up_mm,tau_days,cause,sigma_tau_days,last_date,use,decision
        TEST,,exclusion,listed,,,,,,2019-06-30,1,listed
        TEST,2020-01-01T18:30:05,position,listed,xx0000,-4.25,,"earthquake M7.1, far",,,1,confirmed
        TEST,2020-01-01T18:30:05,log,found,xx0000,2.5,31.25,earthquake,4.5,,1,found
        TEST,2020-01-01T18:30:05,exp,listed,xx0000,1.5,400,earthquake,,,1,listed
        TEST,2020-02-03,position,listed,xx0001,,,earthquake M5.0,,,0,rejected
        TEST,2020-03-04,position,listed,,0.5,,antenna,,,1,potential
        TEST,2020-04-05,position,found,,,,,,,0,proposed
        TEST,2020-05-06,velocity,found,common-2020-05-06,,,,,,1,found
        TEST,2021-01-10,exclusion,found,,,,snow,,2021-02-03,1,found
        """);
    CATALOGUES.put(
        "usgs.csv",
        """
        time,latitude,longitude,depth,mag,magType,id,updated,place,type
        2020-01-13T06:00:00.000Z,-10.5,120.25,10,,ml,xx0003,2021-01-01T00:00:00.000Z,"at sea",earthquake
        2020-01-02T03:00:00.000Z,0.1,0.1,0,3.5,ml,xx0002,2021-01-01T00:00:00.000Z,"a pit",quarry blast
        2020-01-01T18:30:04.730Z,1.5,-0.25,22.9,7.1,mww,xx0000,2021-01-01T00:00:00.000Z,"9 km N of A, B",earthquake
        """);
    CATALOGUES.put(
        "loading.csv",
        """
        station,date,east_mm,up_mm,sigma_up_mm
        TEST,2020-01-01T00:00,0.25,-1.5,0
        TEST,2020-01-01T12:00,0.0,0.0,0
        TEST,2020-01-02T00:00,0.25,1.5,0
        TEST,2020-01-02T12:00,0.5,2.5,0
        TEST,2020-01-03T00:00,0.75,3.5,0
        """);
    CATALOGUES.put(
        "psd.dat",
        """
         TEST  A 99901M001 99:001:43200 E 1    1.00  0.1000                     GPS
                                        N 0
                                        U 2   -2.00  0.2000
         TEST  A 99901M001 20:001:00000 E 3    3.00  0.3000    4.00  0.4000     GPS
                                        N 4    5.00  0.5000    6.00  0.6000
                                        U 5    7.00  0.7000   -8.00  0.8000
        """);
  }

  private FormatSamples() {}

  static String text(String name) {
    return SERIES.containsKey(name) ? SERIES.get(name) : CATALOGUES.get(name);
  }

  /** Gives a sample as what it is: an input, or a catalogue beside the series. */
  static Sources sources(String name, Path series, Path file) {
    return switch (name) {
      case "stations.csv", "holdings.txt", "bernese.crd" -> Loading.with(series, "stations", file);
      case "usgs.csv" -> Loading.with(series, "earthquakes", file);
      case "loading.csv" -> Loading.with(series, "subtract", file);
      case "breaks.csv", "events.csv", "steps.txt", "gage.off" ->
          Loading.with(series, "discontinuities", file);
      case "noise.csv" -> Loading.with(series, "noise", file);
      case "itrf.ssc" -> Loading.with(series, "datum", file);
      case "psd.dat" -> Loading.with(series, "psd", file);
      default -> Sources.of(List.of(file));
    };
  }
}
