package org.isdntck.api.e172;

/**
 * The columns of Table 4: national transit is "out" on the originating side and "in" on the other.
 */
public enum ExchangeKind {
  ORIGIN,
  TRANSIT_OUT,
  ISC,
  TRANSIT_IN,
  DESTINATION
}
