package org.isdntck.api.e172;

/** A kind of network; PSPDN and CSPDN are the packet and circuit switched public data networks. */
public enum NetworkType {
  ISDN,
  PSTN,
  PSPDN,
  CSPDN,
  TELEX,
  PRIVATE
}
