package org.isdntck.api.e172;

/** The transmission medium requirement; audio is 3.1 kHz audio. */
public enum Tmr {
  SPEECH,
  AUDIO,
  UNRESTRICTED_64K
}
