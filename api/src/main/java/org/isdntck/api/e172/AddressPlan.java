package org.isdntck.api.e172;

/** The numbering plan that an address belongs to. */
public enum AddressPlan {
  E164,
  X121,
  TELEX,
  PRIVATE
}
