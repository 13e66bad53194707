<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.geocumul.api.readers">
    <reader id="org.example.levelling" label="Levelling log" class="org.example.reader.LevellingReader"/>
  </extension>
</plugin>
