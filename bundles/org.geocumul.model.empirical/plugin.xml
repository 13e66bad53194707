<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.geocumul.api.covarianceModels">
    <model id="acs-emp1"
           label="AR(1), empirical correlation"
           description="AR(1) noise, correlated as the innovations of each pair of series are. Needs no coordinates."
           class="org.geocumul.model.empirical.internal.OwnScales"/>
    <model id="acs-emp2"
           label="AR(1), empirical correlation, one white scale"
           description="As acs-emp1, with the network's median white scale for every series."
           class="org.geocumul.model.empirical.internal.MedianScale"/>
  </extension>
</plugin>
