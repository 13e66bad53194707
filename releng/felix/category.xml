<?xml version="1.0" encoding="UTF-8"?>
<!-- The bundles of the command line. Not the core feature, which would make ./geocumul fetch
     and pack OpenBLAS for five platforms on first use. -->
<site>
  <feature id="org.geocumul.libraries.feature"/>
  <bundle id="picocli"/>
  <bundle id="org.geocumul.analysis"/>
  <bundle id="org.geocumul.api"/>
  <bundle id="org.geocumul.chart"/>
  <bundle id="org.geocumul.cli"/>
  <bundle id="org.geocumul.contract"/>
  <bundle id="org.geocumul.cumulation"/>
  <bundle id="org.geocumul.frames"/>
  <bundle id="org.geocumul.input"/>
  <bundle id="org.geocumul.linalg"/>
  <bundle id="org.geocumul.model.classic"/>
  <bundle id="org.geocumul.model.empirical"/>
  <bundle id="org.geocumul.model.flicker"/>
  <bundle id="org.geocumul.model.flickervario"/>
  <bundle id="org.geocumul.model.variogram"/>
  <bundle id="org.geocumul.noise"/>
  <bundle id="org.geocumul.operations"/>
  <bundle id="org.geocumul.options"/>
  <bundle id="org.geocumul.report"/>
  <bundle id="org.geocumul.readers"/>
  <bundle id="org.geocumul.simulation"/>
  <bundle id="org.geocumul.sinex"/>
  <bundle id="org.geocumul.solver"/>
  <bundle id="org.geocumul.store"/>
  <bundle id="org.geocumul.table"/>

  <bundle id="org.apache.felix.scr"/>
  <bundle id="org.eclipse.equinox.registry"/>
  <bundle id="org.osgi.service.component"/>
  <bundle id="org.osgi.util.function"/>
  <bundle id="org.osgi.util.promise"/>
</site>
