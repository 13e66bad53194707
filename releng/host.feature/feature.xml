<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.geocumul.host.feature" label="Workbench Start Scripts" version="1.1.0.qualifier" provider-name="Geocumul">
  <description>The scripts that start the host, which has no native launcher.</description>
</feature>
