<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="covarianceModels" name="Covariance Models" schema="schema/covarianceModels.exsd"/>
  <extension-point id="readers" name="Input Readers" schema="schema/readers.exsd"/>
</plugin>
