<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.geocumul.host.internal.HostApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.geocumul.host.application" name="Workbench">
      <property name="appName" value="Workbench"/>
      <property name="aboutText" value="A bare Eclipse RCP workbench.&#10;&#10;Add features with Help &gt; Install New Software.&#10;Remove them under Installation Details."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.geocumul.host.perspective" name="Workbench" class="org.geocumul.host.internal.EmptyPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eclipse.ui.views.ProgressView" name="Progress" class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:window?before=additions">
      <command commandId="org.eclipse.ui.views.showView" label="Show Progress" mnemonic="S">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProgressView"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
