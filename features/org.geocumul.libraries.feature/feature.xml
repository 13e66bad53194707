<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.geocumul.libraries.feature" label="Geocumul Libraries" version="1.1.0.qualifier" provider-name="Geocumul">
  <description>
    Orekit, Hipparchus and the other libraries that Geocumul uses, with their licence notices.
  </description>

  <plugin id="org.orekit" version="0.0.0"/>
  <plugin id="org.hipparchus.core" version="0.0.0"/>
  <plugin id="org.hipparchus.fft" version="0.0.0"/>
  <plugin id="org.hipparchus.filtering" version="0.0.0"/>
  <plugin id="org.hipparchus.fitting" version="0.0.0"/>
  <plugin id="org.hipparchus.geometry" version="0.0.0"/>
  <plugin id="org.hipparchus.ode" version="0.0.0"/>
  <plugin id="org.hipparchus.optim" version="0.0.0"/>
  <plugin id="org.hipparchus.stat" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="org.geocumul.wrapped.fastdoubleparser" version="0.0.0"/>
</feature>
