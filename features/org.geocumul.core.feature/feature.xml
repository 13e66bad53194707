<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.geocumul.core.feature" label="Geocumul Core" version="1.1.0.qualifier" provider-name="Geocumul">
  <description>
    Turns GNSS position series into positions and velocities with their uncertainties: the
    services, file formats, covariance models and OpenBLAS. It has no user interface.
  </description>

  <includes id="org.geocumul.libraries.feature" version="0.0.0"/>

  <plugin id="org.geocumul.analysis" version="0.0.0"/>
  <plugin id="org.geocumul.api" version="0.0.0"/>
  <plugin id="org.geocumul.chart" version="0.0.0"/>
  <plugin id="org.geocumul.contract" version="0.0.0"/>
  <plugin id="org.geocumul.cumulation" version="0.0.0"/>
  <plugin id="org.geocumul.frames" version="0.0.0"/>
  <plugin id="org.geocumul.input" version="0.0.0"/>
  <plugin id="org.geocumul.linalg" version="0.0.0"/>
  <plugin id="org.geocumul.model.classic" version="0.0.0"/>
  <plugin id="org.geocumul.model.empirical" version="0.0.0"/>
  <plugin id="org.geocumul.model.flicker" version="0.0.0"/>
  <plugin id="org.geocumul.model.flickervario" version="0.0.0"/>
  <plugin id="org.geocumul.model.variogram" version="0.0.0"/>
  <plugin id="org.geocumul.noise" version="0.0.0"/>
  <plugin id="org.geocumul.operations" version="0.0.0"/>
  <plugin id="org.geocumul.options" version="0.0.0"/>
  <plugin id="org.geocumul.report" version="0.0.0"/>
  <plugin id="org.geocumul.readers" version="0.0.0"/>
  <plugin id="org.geocumul.simulation" version="0.0.0"/>
  <plugin id="org.geocumul.sinex" version="0.0.0"/>
  <plugin id="org.geocumul.solver" version="0.0.0"/>
  <plugin id="org.geocumul.store" version="0.0.0"/>
  <plugin id="org.geocumul.table" version="0.0.0"/>

  <plugin id="org.geocumul.linalg.linux.aarch64" version="0.0.0" os="linux" arch="aarch64"/>
  <plugin id="org.geocumul.linalg.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="org.geocumul.linalg.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
  <plugin id="org.geocumul.linalg.macosx.x86_64" version="0.0.0" os="macosx" arch="x86_64"/>
  <plugin id="org.geocumul.linalg.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
</feature>
