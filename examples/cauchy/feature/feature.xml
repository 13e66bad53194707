<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.cauchy.feature" label="Cauchy Covariance Model" version="1.0.0.qualifier">
  <description>Adds the covariance model "cauchy" to Geocumul.</description>
  <plugin id="org.example.cauchy" version="0.0.0"/>
</feature>
