package org.isdntck.api.e172;

/** A basic service: the rows of the tables in 8.2, 8.3 and 8.4. */
public enum Service {
  /** The speech bearer. */
  SPEECH,
  /** The 3.1 kHz audio bearer. */
  AUDIO,
  /** The 64 kbit/s unrestricted bearer. */
  UNRESTRICTED_64K,
  /** Packet mode, case A, on a B channel. */
  PACKET_A,
  /** Packet mode, case B, on a B channel. */
  PACKET_B,
  /** Packet mode, case B, on the D channel. */
  PACKET_D,
  /** The 3.1 kHz telephony teleservice. */
  TELEPHONY,
  /** Group 4 facsimile. */
  FAX_GROUP_4,
  /** Teletex. */
  TELETEX,
  /** 7 kHz telephony without fallback. */
  TELEPHONY_7KHZ,
  /** Alphanumeric videotex. */
  VIDEOTEX,
  /** The first call of videotelephony in mode 2. */
  VIDEO_CALL_1,
  /** The second call of videotelephony in mode 2. */
  VIDEO_CALL_2,
  /** Telephony from the PSTN. */
  PSTN_TELEPHONY,
  /** Group 3 facsimile from the PSTN. */
  PSTN_FAX_GROUP_3,
  /** Voice-band data from the PSTN. */
  PSTN_DATA,
  /** Digital connectivity from the PSTN. */
  PSTN_DIGITAL
}
