package org.isdntck.api.e172;

/** A basic service: the rows of the tables in 8.2, 8.3 and 8.4. */
public enum Service {
  SPEECH,
  AUDIO,
  UNRESTRICTED_64K,
  PACKET_A,
  PACKET_B,
  PACKET_D,
  TELEPHONY,
  FAX_GROUP_4,
  TELETEX,
  TELEPHONY_7KHZ,
  VIDEOTEX,
  VIDEO_CALL_1,
  VIDEO_CALL_2,
  PSTN_TELEPHONY,
  PSTN_FAX_GROUP_3,
  PSTN_DATA,
  PSTN_DIGITAL
}
