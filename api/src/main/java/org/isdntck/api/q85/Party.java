package org.isdntck.api.q85;

/** An end of a flow: a functional entity or a user. */
public enum Party {
  CALLER,
  FE1,
  FE2,
  FE5,
  FE3,
  FE4,
  CALLED
}
