<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <category id="org.geocumul.ui.geodesy" name="Geodesy"/>
    <command id="org.geocumul.ui.run" name="Run Analysis" categoryId="org.geocumul.ui.geodesy"
        defaultHandler="org.geocumul.ui.internal.commands.RunHandler">
      <commandParameter id="org.geocumul.ui.run.analysis" name="Analysis" optional="false"/>
    </command>
    <command id="org.geocumul.ui.cumulate" name="Cumulate" categoryId="org.geocumul.ui.geodesy"
        description="Estimates positions and velocities"
        defaultHandler="org.geocumul.ui.internal.commands.RunHandler:cumulate"/>
    <command id="org.geocumul.ui.compareModels" name="Compare Models" categoryId="org.geocumul.ui.geodesy"
        description="Scores covariance models on your data"
        defaultHandler="org.geocumul.ui.internal.commands.RunHandler:crossvalidate"/>
    <command id="org.geocumul.ui.variogram" name="Variogram" categoryId="org.geocumul.ui.geodesy"
        description="Shows how the noise decorrelates with distance"
        defaultHandler="org.geocumul.ui.internal.commands.RunHandler:variogram"/>
    <command id="org.geocumul.ui.findOffsets" name="Find Offsets" categoryId="org.geocumul.ui.geodesy"
        description="Searches for steps that no catalogue lists"
        defaultHandler="org.geocumul.ui.internal.commands.RunHandler:offsets"/>
    <command id="org.geocumul.ui.noise" name="Estimate Noise" categoryId="org.geocumul.ui.geodesy"
        description="Fits the noise of each series"
        defaultHandler="org.geocumul.ui.internal.commands.RunHandler:noise"/>
    <command id="org.geocumul.ui.spectrum" name="Spectrum" categoryId="org.geocumul.ui.geodesy"
        description="Computes the spectra of the residuals"
        defaultHandler="org.geocumul.ui.internal.commands.RunHandler:spectrum"/>
    <command id="org.geocumul.ui.predict" name="Predict" categoryId="org.geocumul.ui.geodesy"
        description="Predicts positions through gaps and beyond the data"
        defaultHandler="org.geocumul.ui.internal.commands.RunHandler:predict"/>
    <command id="org.geocumul.ui.openResult" name="Open Result" categoryId="org.geocumul.ui.geodesy"
        defaultHandler="org.geocumul.ui.internal.commands.OpenResultHandler">
      <commandParameter id="org.geocumul.ui.openResult.folder" name="Folder" optional="true"/>
    </command>
    <command id="org.geocumul.ui.openExample" name="Open Example" categoryId="org.geocumul.ui.geodesy"
        defaultHandler="org.geocumul.ui.internal.commands.OpenExampleHandler"/>
    <command id="org.geocumul.ui.runAgain" name="Run Again" categoryId="org.geocumul.ui.geodesy"/>
    <command id="org.geocumul.ui.changeSettings" name="Change Settings" categoryId="org.geocumul.ui.geodesy"/>
    <command id="org.geocumul.ui.copyCommandLine" name="Copy Command Line" categoryId="org.geocumul.ui.geodesy"/>
    <command id="org.geocumul.ui.exportCsv" name="Export Table as CSV" categoryId="org.geocumul.ui.geodesy"/>
    <command id="org.geocumul.ui.exportSinex" name="Export Solution as SINEX" categoryId="org.geocumul.ui.geodesy"/>
    <command id="org.geocumul.ui.exportHtml" name="Export Report as HTML" categoryId="org.geocumul.ui.geodesy"/>
    <command id="org.geocumul.ui.exportSvg" name="Export Chart as SVG" categoryId="org.geocumul.ui.geodesy"/>
    <command id="org.geocumul.ui.exportPng" name="Export Chart as PNG" categoryId="org.geocumul.ui.geodesy"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.geocumul.ui.resultIsActive">
      <with variable="activeEditorId"><equals value="org.geocumul.ui.result"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.geocumul.ui.runAgain" class="org.geocumul.ui.internal.commands.ResultHandler:runAgain">
      <activeWhen><reference definitionId="org.geocumul.ui.resultIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.geocumul.ui.changeSettings" class="org.geocumul.ui.internal.commands.ResultHandler:changeSettings">
      <activeWhen><reference definitionId="org.geocumul.ui.resultIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.geocumul.ui.copyCommandLine" class="org.geocumul.ui.internal.commands.ResultHandler:copyCommandLine">
      <activeWhen><reference definitionId="org.geocumul.ui.resultIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.geocumul.ui.exportCsv" class="org.geocumul.ui.internal.commands.ResultHandler:CSV">
      <activeWhen><reference definitionId="org.geocumul.ui.resultIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.geocumul.ui.exportSinex" class="org.geocumul.ui.internal.commands.ResultHandler:SINEX">
      <activeWhen><reference definitionId="org.geocumul.ui.resultIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.geocumul.ui.exportHtml" class="org.geocumul.ui.internal.commands.ResultHandler:HTML">
      <activeWhen><reference definitionId="org.geocumul.ui.resultIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.geocumul.ui.exportSvg" class="org.geocumul.ui.internal.commands.ResultHandler:SVG">
      <activeWhen><reference definitionId="org.geocumul.ui.resultIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.geocumul.ui.exportPng" class="org.geocumul.ui.internal.commands.ResultHandler:PNG">
      <activeWhen><reference definitionId="org.geocumul.ui.resultIsActive"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.geocumul.ui.menu" label="Geodesy" mnemonic="G">
        <dynamic id="org.geocumul.ui.topics" class="org.geocumul.ui.internal.commands.TopicMenu"/>
        <separator name="open" visible="true"/>
        <command commandId="org.geocumul.ui.openResult" label="Open Result…" mnemonic="O"/>
        <command commandId="org.geocumul.ui.openExample" label="Open Example" mnemonic="E"/>
        <separator name="result" visible="true"/>
        <command commandId="org.geocumul.ui.runAgain" label="Run Again" mnemonic="A"/>
        <command commandId="org.geocumul.ui.changeSettings" label="Change Settings…" mnemonic="h"/>
        <menu id="org.geocumul.ui.export" label="Export" mnemonic="x">
          <command commandId="org.geocumul.ui.exportCsv" label="Table as CSV…" mnemonic="C"/>
          <command commandId="org.geocumul.ui.exportSinex" label="Solution as SINEX…" mnemonic="X"/>
          <command commandId="org.geocumul.ui.exportHtml" label="Report as HTML…" mnemonic="H"/>
          <command commandId="org.geocumul.ui.exportSvg" label="Chart as SVG…" mnemonic="S"/>
          <command commandId="org.geocumul.ui.exportPng" label="Chart as PNG…" mnemonic="P"/>
        </menu>
        <command commandId="org.geocumul.ui.copyCommandLine" label="Copy Command Line" mnemonic="L"/>
        <separator name="additions"/>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.geocumul.ui.result" name="Geocumul Result" icon="icons/result.png"
        class="org.geocumul.ui.internal.editor.ResultEditor"
        contributorClass="org.geocumul.ui.internal.editor.UndoContributor"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.geocumul.ui.resultInput" class="org.geocumul.ui.internal.editor.ResultInput$Factory"/>
  </extension>
</plugin>
