package org.isdntck.api.e172;

/** What a special unit in the network can do for a call. */
public enum UnitFunction {
  MODEM,
  PACKET_HANDLER,
  PROTOCOL_CONVERSION,
  RATE_ADAPTATION
}
