<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.geocumul.workbench.feature"><category name="org.geocumul.workbench"/></feature>
  <feature id="org.geocumul.core.feature"><category name="org.geocumul.developers"/></feature>
  <feature id="org.geocumul.core.feature.source"><category name="org.geocumul.developers"/></feature>
  <feature id="org.geocumul.workbench.feature.source"><category name="org.geocumul.developers"/></feature>

  <category-def name="org.geocumul.workbench" label="Geocumul">
    <description>Positions and velocities from GNSS series, through the Geodesy menu.</description>
  </category-def>
  <category-def name="org.geocumul.developers" label="Geocumul for Developers">
    <description>The services without a user interface, and the sources.</description>
  </category-def>
</site>
