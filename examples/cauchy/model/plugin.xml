<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.geocumul.api.covarianceModels">
    <model id="cauchy"
           label="AR(1), Cauchy kernel"
           description="AR(1) noise whose correlation falls slowly with the distance between stations."
           class="org.example.cauchy.CauchyModel">
      <setting key="range-km" label="Range (km)" type="number" default="1000" minimum="1"
               description="The distance at which the correlation has halved."/>
    </model>
  </extension>
</plugin>
