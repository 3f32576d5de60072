package org.isdntck.signalling.capture;

/** What tshark is asked to print of each frame, in this order. */
enum WireField {
  FRAME("frame.number"),
  TIME("frame.time_epoch"),
  LENGTH("frame.len"),
  CAPTURED("frame.cap_len"),
  INTERFACE("frame.interface_id"),
  LAYERS("frame.protocols"),
  SOURCE("ip.src"),
  TARGET("ip.dst"),
  SOURCE_6("ipv6.src"),
  TARGET_6("ipv6.dst"),
  UDP_PORTS("udp.port"),
  TCP_PORTS("tcp.port"),
  EXPORTED_SOURCE_PORT("exported_pdu.src_port"),
  EXPORTED_TARGET_PORT("exported_pdu.dst_port"),
  TSN("sctp.data_tsn_raw"),
  BEGINS("sctp.data_b_bit"),
  ENDS("sctp.data_e_bit"),
  ASSOCIATION("sctp.verification_tag"),
  JOINED_FRAMES("sctp.fragment"),
  FSN("mtp2.fsn"),
  OPC("mtp3.opc"),
  DPC("mtp3.dpc"),
  NETWORK("mtp3.network_indicator"),
  USER("mtp3.service_indicator"),
  DATA("data.data"),
  PROTOCOL("ip.proto"),
  PROTOCOL_6("ipv6.fraghdr.nxt"),
  REASSEMBLED("ip.reassembled.length"),
  REASSEMBLED_6("ipv6.reassembled.length"),
  DATAGRAM("ip.id"),
  DATAGRAM_6("ipv6.fraghdr.ident"),
  TCP_SEQUENCE("tcp.seq_raw"),
  TCP_FLAGS("tcp.flags"),
  TCP_PAYLOAD("tcp.payload"),
  UDP_PAYLOAD("udp.payload"),
  EXPORTED("exported_pdu.exported_pdu");

  private final String field;

  WireField(String field) {
    this.field = field;
  }

  /** Its name in tshark. */
  String field() {
    return field;
  }
}
