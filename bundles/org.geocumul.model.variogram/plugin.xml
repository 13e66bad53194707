<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.geocumul.api.covarianceModels">
    <model id="acs-vario"
           label="AR(1), variogram"
           description="AR(1) noise whose correlation falls with the distance between stations."
           class="org.geocumul.model.variogram.internal.VariogramModel">
      <setting key="variogram" label="Variogram" type="choice" default="fitted" choices="fitted,undiluted,benoist2018"
               description="Fit it to this network, also correct it for white noise that stations do not share, or take the global one of Benoist (2018)."/>
      <setting key="kernel" label="Kernel" type="choice" default="exponential" choices="exponential,gaussian,matern"
               description="The shape of the fitted variogram."/>
      <setting key="average" label="Class average" type="choice" default="mean" choices="mean,median"
               description="How the pairs in a class of distance are averaged."/>
    </model>
  </extension>
</plugin>
