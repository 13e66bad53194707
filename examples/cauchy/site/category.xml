<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.example.cauchy.feature"><category name="org.example.models"/></feature>
  <category-def name="org.example.models" label="Covariance Models"/>
</site>
