package org.isdntck.api.e172;

/** The bearer capability in the user service information. */
public enum Bearer {
  SPEECH,
  AUDIO,
  UNRESTRICTED_64K,
  PACKET
}
