package org.isdntck.api.e172;

/** Equipment in a link. Speech processing is any signal processing that suits speech alone. */
public enum Device {
  ECHO_CONTROL,
  ADPCM,
  CME,
  LAW_CONVERSION,
  SPEECH_PROCESSING
}
