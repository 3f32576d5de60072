package org.isdntck.api;

/** A part of a Recommendation that a supplier can claim. */
public enum Role {
  /** Tells international numbers from other strings. */
  NUMBER,
  /** Reviews national numbering plans, and splits numbers by them. */
  PLAN,
  /** Turns dialled digits into an international number. */
  DIALLING,
  /** Builds the line identity for an international call. */
  IDENTITY,
  /** Delivers direct dialling-in digits or sub-addresses. */
  ADDRESSING,
  /** Turns a set-up into the routing parameters of an IAM. */
  ORIGINATING,
  /** Chooses the route at one exchange. */
  ROUTING,
  /** Reviews whole connections. */
  PLANNING,
  /** GVNS service switching on the originating side. */
  FE1,
  /** GVNS service logic on the originating side. */
  FE2,
  /** GVNS service switching on the terminating side. */
  FE3,
  /** GVNS service logic on the terminating side. */
  FE4,
  /** GVNS transit control. */
  FE5
}
