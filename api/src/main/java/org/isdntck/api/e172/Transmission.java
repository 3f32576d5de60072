package org.isdntck.api.e172;

/**
 * A transmission system. The line code of a restricted 24-channel system is not bit-sequence
 * independent.
 */
public enum Transmission {
  ANALOGUE,
  PCM24,
  PCM24_RESTRICTED,
  PCM32
}
