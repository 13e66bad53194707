<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.geocumul.api.readers">
    <reader id="sinex" label="SINEX" class="org.geocumul.sinex.internal.read.SinexReader"/>
  </extension>
</plugin>
