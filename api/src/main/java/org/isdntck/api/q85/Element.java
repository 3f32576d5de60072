package org.isdntck.api.q85;

/** An information element of Tables 6-1 to 6-5. Every value is text. */
public enum Element {
  /** The calling line identity that the network provided or verified. */
  CLI,
  /** The GVNS user group identification. */
  GROUP,
  /** The dialled number: in a caller's event as it was keyed, and in a flow without prefixes. */
  DIALLED,
  /** The routing number: the terminating provider's, or the one agreed in its place. */
  ROUTING,
  /** The terminating network routing number: the called location's, or an off-net number. */
  TNRN,
  /** The alternate terminating network routing number. */
  ALTERNATE,
  /** The id of the originating participating service provider. */
  OPSP,
  /** The id of the terminating participating service provider. */
  TPSP,
  /** The on-net/off-net indicator: on-net, off-net or no-information. */
  ON_NET,
  /** The transit indication: yes if the provider is reached through FE5, and else no. */
  TRANSIT,
  /** The GVNS service ID. */
  SERVICE,
  /** The authorisation code. */
  CODE,
  /**
   * The request for an authorisation code. The suite sends yes, and takes any value but no. In a
   * prompt to the caller, destination asks for the wanted number instead.
   */
  PROMPT,
  /** The terminating access indication: dedicated or switched. */
  ACCESS,
  /** In a set-up only: a line identity that the user gave and nobody verified. */
  UNVERIFIED_CLI
}
