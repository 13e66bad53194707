package org.geocumul.ui.internal.work;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** This plug-in's link to the framework. */
public final class Plugin {
  public static final String ID = "org.geocumul.ui";

  private Plugin() {}

  /**
   * The first call activates the service, so make it from a job. The framework releases it when
   * this bundle stops.
   */
  public static <T> T service(Class<T> type) {
    BundleContext context = bundle().getBundleContext();
    ServiceReference<T> reference = context.getServiceReference(type);
    T service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new IllegalStateException(
          "Geocumul's service "
              + type.getSimpleName()
              + " is not running. Check that the core feature is installed, "
              + "and that this application starts Declarative Services (org.apache.felix.scr).");
    }
    return service;
  }

  public static IDialogSettings dialogSettings() {
    return PlatformUI.getDialogSettingsProvider(bundle()).getDialogSettings();
  }

  public static void saveDialogSettings() {
    PlatformUI.getDialogSettingsProvider(bundle()).saveDialogSettings();
  }

  /** A folder of the host's workspace that is this plug-in's own. */
  public static Path stateFolder() {
    return Platform.getStateLocation(bundle()).toFile().toPath().toAbsolutePath();
  }

  private static Bundle bundle() {
    return FrameworkUtil.getBundle(Plugin.class);
  }
}
