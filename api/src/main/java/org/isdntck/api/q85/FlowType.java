package org.isdntck.api.q85;

/** The ten information flows of 6.7.2, and the basic-call events that travel beside them. */
public enum FlowType {
  ENQUIRY1_REQ,
  ENQUIRY1_RESP,
  ENQUIRY2_REQ,
  ENQUIRY2_RESP,
  ENQUIRY3_REQ,
  ENQUIRY3_RESP,
  REQINFO_REQ,
  REQINFO_RESP,
  INFORM1_REQ,
  INFORM1_RESP,
  /** Caller to FE1, with cli and dialled; FE3 to the called user, with the tnrn that it uses. */
  SETUP,
  /** FE1 asks the caller for the authorisation code. */
  PROMPT,
  /** The caller gives FE1 the code. */
  DIGITS,
  /** A remote caller ends one call and gives FE1 the next number, as dialled. */
  FOLLOW_ON,
  /** The called user answers FE3; FE1 may tell the caller. */
  ANSWER,
  /** Either side clears the call. */
  RELEASE
}
