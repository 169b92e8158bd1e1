package com.example.inspectable;

import com.example.dashboard.Dashboard;
import dev.usher.browser.api.Usher;

/** The dashboard as the demo site runs it: the inspector needs the global {@code usher}. */
public final class InspectableDashboard {
  private InspectableDashboard() {}

  /** Runs when the script does. */
  public static void main(String[] args) {
    Dashboard.show(Usher.withAllPlugins().publish());
  }
}
