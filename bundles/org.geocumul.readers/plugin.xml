<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The ids are as first released, under the name that this bundle had then. -->
  <extension point="org.geocumul.api.readers">
    <reader id="org.geocumul.series.tenv" label="NGL tenv"
        class="org.geocumul.readers.internal.series.TenvReader"/>
    <reader id="org.geocumul.series.tenv3" label="NGL tenv3"
        class="org.geocumul.readers.internal.series.Tenv3Reader"/>
    <reader id="org.geocumul.series.jpl" label="JPL series"
        class="org.geocumul.readers.internal.series.JplSeriesReader"/>
    <reader id="org.geocumul.series.pboPos" label="PBO pos"
        class="org.geocumul.readers.internal.series.PboPosReader"/>
    <reader id="org.geocumul.series.pboCsv" label="PBO csv"
        class="org.geocumul.readers.internal.series.PboCsvReader"/>
    <reader id="org.geocumul.series.neu" label="SOPAC neu"
        class="org.geocumul.readers.internal.series.SopacNeuReader"/>
    <reader id="org.geocumul.series.xyz" label="IGS xyz"
        class="org.geocumul.readers.internal.series.IgsXyzReader"/>
    <reader id="org.geocumul.series.spotgins" label="SPOTGINS enu"
        class="org.geocumul.readers.internal.series.SpotginsReader"/>
    <reader id="org.geocumul.series.tms" label="SINEX-TMS"
        class="org.geocumul.readers.internal.series.SinexTmsReader"/>
    <reader id="org.geocumul.series.txyz2" label="NGL txyz2"
        class="org.geocumul.readers.internal.series.Txyz2Reader"/>
    <reader id="org.geocumul.series.sonel" label="SONEL neu"
        class="org.geocumul.readers.internal.series.SonelNeuReader"/>
    <reader id="org.geocumul.series.stcd" label="IDS stcd"
        class="org.geocumul.readers.internal.series.StcdReader"/>
    <reader id="org.geocumul.series.gsi" label="GSI pos"
        class="org.geocumul.readers.internal.series.GsiPosReader"/>
    <reader id="org.geocumul.series.mom" label="Hector mom"
        class="org.geocumul.readers.internal.series.HectorMomReader"/>
    <reader id="org.geocumul.series.table" label="plain table" fallback="true"
        class="org.geocumul.readers.internal.tables.PlainTableReader"/>
    <reader id="org.geocumul.series.stations" label="station table" fallback="true"
        class="org.geocumul.readers.internal.tables.StationTableReader"/>
    <reader id="org.geocumul.series.discontinuities" label="discontinuity table" fallback="true"
        class="org.geocumul.readers.internal.tables.DiscontinuityTableReader"/>
    <reader id="org.geocumul.series.earthquakes" label="earthquake table"
        class="org.geocumul.readers.internal.tables.EarthquakeTableReader"/>
    <reader id="org.geocumul.series.steps" label="NGL steps"
        class="org.geocumul.readers.internal.catalogues.NglStepsReader"/>
    <reader id="org.geocumul.series.gageOffsets" label="GAGE offsets"
        class="org.geocumul.readers.internal.catalogues.GageOffsetsReader"/>
    <reader id="org.geocumul.series.ssc" label="ITRF SSC table"
        class="org.geocumul.readers.internal.catalogues.ItrfSscReader"/>
    <reader id="org.geocumul.series.psd" label="ITRF psd.dat"
        class="org.geocumul.readers.internal.catalogues.ItrfPsdReader"/>
    <reader id="org.geocumul.series.crd" label="Bernese CRD"
        class="org.geocumul.readers.internal.catalogues.BerneseCrdReader"/>
    <reader id="org.geocumul.series.noise" label="noise table" fallback="true"
        class="org.geocumul.readers.internal.tables.NoiseTableReader"/>
  </extension>
</plugin>
