<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.geocumul.api.covarianceModels">
    <model id="white"
           label="White noise"
           description="The formal covariance alone, as in the ITRF. Its sigmas are several times too small."
           class="org.geocumul.model.classic.internal.White"/>
    <model id="scs"
           label="AR(1), each series alone"
           description="AR(1) and white noise, with no correlation between series."
           class="org.geocumul.model.classic.internal.Independent"/>
    <model id="acs-proche-itrf"
           label="AR(1) and formal covariance"
           description="AR(1) noise in each series alone; the white noise keeps the correlations of the formal covariance."
           class="org.geocumul.model.classic.internal.NearItrf"/>
  </extension>
</plugin>
