package org.isdntck.reports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;

/** The Recommendations' tables, with the requirement of each cell. */
final class Grids {
  /** A table; its notes are the requirements of its clause that have no cell. */
  record Grid(String title, List<String> columns, List<Row> rows, List<String> notes) {}

  /** A row; a cell is a requirement id, or empty where the table is blank. */
  record Row(String label, List<String> cells) {}

  private static final String ELEMENTS =
      "cli=Calling line identity;service=GVNS service ID;group=User group;dialled=Dialled"
          + " number;routing=Routing number;tnrn=Terminating network routing"
          + " number;alternate=Alternate terminating number;opsp=Originating"
          + " provider;tpsp=Terminating provider;on-net=On-net/off-net indicator;transit=Transit"
          + " indication;prompt=Request for a code;code=Authorisation code;access=Terminating"
          + " access";

  private final Map<String, RequirementResult> requirements;
  private final List<Grid> grids = new ArrayList<>();

  private Grids(Map<String, RequirementResult> requirements) {
    this.requirements = requirements;
  }

  static List<Grid> of(RunRecord run) {
    Grids all = new Grids(run.requirementsById());
    structure(all);
    tmr(all);
    capabilities(all);
    gvns(all);
    return all.grids;
  }

  private static void structure(Grids all) {
    all.add(
        "E.172 Table 1: nodes and links, circuit mode",
        "E172-T1-{c}-{r}",
        "nodes=Nodes;links=Links",
        "origin=Originating national;international=International;destination=Destination national");
    all.add(
        "E.172 Table 2: elements of a packet call",
        "E172-T2-{r}",
        "elements=Five elements in order;d-channel=Packet mode on the D channel",
        "=Result");
    all.add(
        "E.172 Table 3: nodes and links, packet mode",
        "E172-T3-{c}",
        "=Nodes and links",
        "origin-circuit=Originating circuit;origin-packet=Originating"
            + " packet;international=International;destination-packet=Destination"
            + " packet;destination-circuit=Destination circuit");
    all.add(
        "E.172 Table 4: information used for routing",
        "E172-T4-{r}-{c}",
        "a=a) Calling party;b=b) Incoming route;c=c) Called number;d=d) Basic service;e=e)"
            + " Supplementary service;f=f) User service information;g=g) Transmission"
            + " capability;h=h) Signalling capability;i=i) Network management;j=j) Transit"
            + " operator;k=k) Connection history;l=l) Date and time",
        "origin=Originating;transit-out=National transit;isc=International;transit-in=National"
            + " transit;destination=Destination");
  }

  private static void tmr(Grids all) {
    all.add(
        "E.172 8.2: TMR of bearer services",
        "E172-8.2-{r}",
        "speech=Speech;audio=3.1 kHz audio;64k=64 kbit/s unrestricted;packet-a=Packet case A, B"
            + " channel;packet-b=Packet case B, B channel;packet-d=Packet case B, D channel",
        "=TMR");
    all.add(
        "E.172 8.3: TMR of teleservices",
        "E172-8.3-{r}",
        "telephony=3.1 kHz telephony;fax4=Group 4 facsimile;teletex=Teletex;7khz=7 kHz"
            + " telephony;videotex=Videotex;video-1=Videotelephony, call 1;video-2=Videotelephony,"
            + " call 2",
        "=TMR");
    all.add(
        "E.172 8.4: TMR of PSTN services",
        "E172-8.4-{r}",
        "telephony=Telephony;fax3=Group 3 facsimile;data=Voice-band data;digital=Digital"
            + " connectivity",
        "=TMR");
  }

  private static void capabilities(Grids all) {
    all.add(
        "E.172 Table 5: network capabilities",
        "E172-T5-{r}-{c}",
        "telephony=PSTN telephony;data=Voice-band data;64k=64 kbit/s"
            + " unrestricted;speech=Speech;audio=3.1 kHz audio;packet=Packet mode",
        "analogue=Analogue;pcm24=24 ch.;pcm32=32 ch.;law=A/µ law;adpcm=ADPCM;cme=CME,"
            + " DSI;analogue-satellite=Analogue satellite;digital-satellite=Digital"
            + " satellite;links=Links;echo=Echo control;analogue-switch=Analogue"
            + " switch;digital-switch=Digital switch");
    all.add(
        "E.172 Table 6: when no ISUP route can be had",
        "E172-T6-{r}-{c}",
        Stream.of("64k=64 kbit/s", "speech=Speech", "audio=3.1 kHz audio")
            .flatMap(
                bearer ->
                    Stream.of("required", "preferred", "not-required")
                        .map(
                            preference ->
                                bearer.replace("=", "-" + preference + "=")
                                    + ", ISUP "
                                    + preference.replace('-', ' ')))
            .collect(joining(";")),
        "absent=None provided;unavailable=Busy or out of order");
    all.add(
        "E.172 Table C-1: interworking",
        "E172-TC1-{r}",
        "a=a) PSTN to ISDN;b=b) PSTN to PSPDN;c=c) ISDN by PSTN to ISDN;d=d) ISDN by PSPDN to"
            + " ISDN;e=e) ISDN to PSTN;f=f) ISDN to PSPDN;g=g) ISDN to CSPDN;h=h) ISDN to"
            + " telex;i=i) ISDN to private;j=j) Private by ISDN to private",
        "=Initiator");
  }

  private static void gvns(Grids all) {
    List<String> flows = List.of("ENQUIRY 1", "ENQUIRY 2", "ENQUIRY 3", "REQ.INFO", "INFORM 1");
    for (int table = 1; table <= flows.size(); table++) {
      all.add(
          "Q.85 Table 6-" + table + ": " + flows.get(table - 1),
          "Q85-T6." + table + "-{c}-{r}",
          ELEMENTS,
          "req=req.ind;resp=resp.conf");
    }
    all.add(
        "Q.85 Table 6-6: placements",
        "Q85-T6.6-{c}",
        "=Scenario",
        "1=1;2=2;3=3;4=4;5=5;6=6;7=7;8=8");
  }

  private void add(String title, String pattern, String rowList, String columnList) {
    List<String[]> columns = pairs(columnList);
    List<Row> rows = new ArrayList<>();
    for (String[] row : pairs(rowList)) {
      List<String> cells =
          columns.stream()
              .map(column -> pattern.replace("{r}", row[0]).replace("{c}", column[0]))
              .map(id -> requirements.containsKey(id) ? id : "")
              .toList();
      if (cells.stream().anyMatch(id -> !id.isEmpty())) {
        rows.add(new Row(row[1], cells));
      }
    }
    String prefix = pattern.substring(0, pattern.indexOf('{'));
    List<String> notes =
        requirements.keySet().stream()
            .filter(
                id ->
                    id.startsWith(prefix)
                        && rows.stream().noneMatch(row -> row.cells().contains(id)))
            .toList();
    grids.add(new Grid(title, columns.stream().map(column -> column[1]).toList(), rows, notes));
  }

  private static List<String[]> pairs(String list) {
    return Stream.of(list.split(";")).map(pair -> pair.split("=", 2)).toList();
  }
}
