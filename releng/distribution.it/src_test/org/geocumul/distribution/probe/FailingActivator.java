package org.geocumul.distribution.probe;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A third party's bundle that cannot start. */
public final class FailingActivator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    throw new IllegalStateException("no licence key");
  }

  @Override
  public void stop(BundleContext context) {}
}
