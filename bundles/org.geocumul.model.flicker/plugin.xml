<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.geocumul.api.covarianceModels">
    <model id="flicker"
           label="Flicker noise, each series alone"
           description="Power-law and white noise, with no correlation between series. Needs no coordinates."
           class="org.geocumul.model.flicker.internal.Flicker">
      <setting key="index" label="Spectral index" type="number" default="1" minimum="0.2" maximum="2"
               description="1 is flicker noise, and 2 a random walk."/>
      <setting key="free-index" label="Estimate the index" type="boolean" default="false"
               description="Estimate the spectral index of each series instead."/>
      <setting key="random-walk" label="Random walk" type="boolean" default="false"
               description="Estimate a random walk beside the power law."/>
    </model>
  </extension>
</plugin>
