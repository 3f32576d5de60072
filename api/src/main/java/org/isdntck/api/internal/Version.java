package org.isdntck.api.internal;

/** The versions of the kit and of its adapter protocol. */
public final class Version {
  public static final String NUMBER = "1.0.0";
  public static final int PROTOCOL = 1;

  private Version() {}
}
