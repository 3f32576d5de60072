package org.isdntck.inputs.capture;

import java.util.BitSet;
import java.util.stream.IntStream;

/** What tshark is asked to print of each frame, in this order. */
enum WireField {
  FRAME("frame.number"),
  TIME("frame.time_relative"),
  PROTOCOLS("frame.protocols"),
  MALFORMED("_ws.malformed"),
  SCTP_RESENT("sctp.retransmission"),
  TCP_RESENT("tcp.analysis.retransmission"),
  SIP_RESENT("sip.resend"),
  CALL_ID("sip.Call-ID"),
  SOURCE("ip.src"),
  TARGET("ip.dst"),
  SOURCE_6("ipv6.src"),
  TARGET_6("ipv6.dst"),
  OPC("mtp3.opc"),
  DPC("mtp3.dpc"),
  NETWORK("mtp3.network_indicator"),
  USER("mtp3.service_indicator"),
  M3UA_NETWORK("m3ua.protocol_data_ni"),
  M3UA_USER("m3ua.protocol_data_si"),
  CIC("isup.cic"),
  MESSAGE("isup.message_type"),
  PARAMETER("isup.parameter_type"),
  POINTER("isup.mandatory_variable_parameter_pointer"),
  SATELLITES("isup.satellite_indicator", 6),
  INTERNATIONAL_CALL("isup.forw_call_natnl_inatnl_call_indicator", 7),
  INTERWORKING("isup.forw_call_interworking_indicator", 7),
  PREFERENCE("isup.forw_call_preferences_indicator", 7),
  ISDN_ACCESS("isup.forw_call_isdn_access_indicator", 7),
  TMR("isup.transmission_medium_requirement", 2),
  CALLED("isup.called", 4),
  CALLING("isup.calling", 10),
  CALLED_NATURE("isup.called_party_nature_of_address_indicator", 4, 12),
  CALLING_NATURE(
      "isup.calling_party_nature_of_address_indicator", 10, 11, 33, 40, 63, 69, 111, 192),
  PLAN("isup.numbering_plan_indicator", 4, 12, 10, 11, 33, 40, 63, 69, 111, 192),
  CUG("isup.clg_call_ind", 8),
  USI("isup.user_service_information", 29),
  ACCESS_TRANSPORT("isup.access_transport_parameter_field", 3),
  FORWARD_GVNS("isup.forward_gvns", 76),
  BACKWARD_GVNS("isup.backward_gvns", 77);

  private final String field;

  @SuppressWarnings("ImmutableEnumChecker") // Filled only by the constructor.
  private final BitSet parameters = new BitSet();

  /**
   * {@code parameters} are the codes of the ISUP parameters for each of which tshark prints the
   * field once.
   */
  WireField(String field, int... parameters) {
    this.field = field;
    IntStream.of(parameters).forEach(this.parameters::set);
  }

  /** Its name in tshark. */
  String field() {
    return field;
  }

  boolean comesFrom(int parameter) {
    return parameters.get(parameter);
  }
}
