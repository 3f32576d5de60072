package org.isdntck.api.q85;

/** An information element of Tables 6-1 to 6-5. Every value is text. */
public enum Element {
  /** The calling line identity that the network provided or verified. */
  CLI,
  /** The GVNS user group identification. */
  GROUP,
  /** The dialled number. */
  DIALLED,
  /** The routing number. */
  ROUTING,
  /** The terminating network routing number. */
  TNRN,
  /** The alternate terminating network routing number. */
  ALTERNATE,
  /** The originating participating service provider. */
  OPSP,
  /** The terminating participating service provider. */
  TPSP,
  /** The on-net/off-net indicator: on-net, off-net or no-information. */
  ON_NET,
  /** The transit indication: yes or no. */
  TRANSIT,
  /** The GVNS service ID. */
  SERVICE,
  /** The authorisation code. */
  CODE,
  /**
   * The request for an authorisation code: yes. In a prompt to the caller it may also be:
   * destination.
   */
  PROMPT,
  /** The terminating access indication: dedicated or switched. */
  ACCESS,
  /** In a set-up only: a line identity that the user gave and nobody verified. */
  UNVERIFIED_CLI
}
