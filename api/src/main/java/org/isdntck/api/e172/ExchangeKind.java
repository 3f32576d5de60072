package org.isdntck.api.e172;

/** The columns of Table 4. */
public enum ExchangeKind {
  /** The originating exchange. */
  ORIGIN,
  /** A national transit exchange on the originating side. */
  TRANSIT_OUT,
  /** An international switching centre. */
  ISC,
  /** A national transit exchange on the destination side. */
  TRANSIT_IN,
  /** The destination exchange. */
  DESTINATION
}
