package org.isdntck.api;

/** A part of a Recommendation that a supplier can claim. */
public enum Role {
  NUMBER,
  PLAN,
  DIALLING,
  IDENTITY,
  ADDRESSING,
  ORIGINATING,
  ROUTING,
  PLANNING,
  FE1,
  FE2,
  FE3,
  FE4,
  FE5
}
