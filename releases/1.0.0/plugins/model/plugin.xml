<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.geocumul.api.covarianceModels">
    <model id="example.regional" label="Regional noise" class="org.example.model.RegionalModel"
           description="Noise whose correlation falls with distance, and a slow layer in each series.">
      <setting key="kernel" label="Kernel" type="choice" choices="cauchy,exponential" default="cauchy"/>
      <setting key="range-deg" label="Range" type="number" default="10" minimum="0.1" maximum="180"/>
      <setting key="slow-days" label="Slow memory" type="integer" default="400" minimum="1"/>
      <setting key="flicker" label="Flicker noise" type="boolean" default="false"/>
      <setting key="remark" label="Remark" type="text" default="none" description="Shown as a note."/>
    </model>
    <model id="example.failing" label="Never answers" class="org.example.model.FailingModel">
      <setting key="by" label="How" type="choice" choices="cancelling,erring" default="erring"/>
    </model>
  </extension>
</plugin>
