<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.geocumul.api.covarianceModels">
    <model id="flicker-vario"
           label="Flicker noise across the network"
           description="Power-law and white noise, each with its own correlation between stations, estimated from the network."
           class="org.geocumul.model.flickervario.internal.FlickerVario">
      <setting key="spectrum" label="Spectrum" type="choice" default="auto" choices="auto,power-law"
               description="auto is flicker noise with the random walk that is to be expected of each series. power-law is one power law, which the next three settings describe; giving any of them chooses it too."/>
      <setting key="index" label="Spectral index" type="text" default="network"
               description="network estimates one for the horizontal series and one for the vertical. Or a number from 0.2 to 2: 1 is flicker noise, and 2 a random walk."/>
      <setting key="free-index" label="Estimate the index" type="boolean" default="false"
               description="Estimate the spectral index of each series instead."/>
      <setting key="random-walk" label="Random walk" type="boolean" default="false"
               description="Estimate a random walk beside the power law."/>
      <setting key="weather" label="Weather" type="boolean" default="true"
               description="Estimate noise with a memory of a few days, where the series show it."/>
      <setting key="white" label="White correlation" type="choice" default="auto" choices="auto,estimated,formal"
               description="Estimate the white noise's correlation, or keep that of the formal covariance; auto keeps it where it links stations."/>
    </model>
  </extension>
</plugin>
