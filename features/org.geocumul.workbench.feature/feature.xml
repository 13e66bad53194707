<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.geocumul.workbench.feature" label="Geocumul Workbench" version="1.1.0.qualifier" provider-name="Geocumul">
  <description>
    The Geodesy menu, its wizards and the result editor, for any Eclipse RCP application.
    It includes Geocumul Core.
  </description>

  <includes id="org.geocumul.core.feature" version="0.0.0"/>

  <plugin id="org.geocumul.ui" version="0.0.0"/>

</feature>
