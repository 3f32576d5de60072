"""What the switch says that it implements."""

from originating import SERVICES

NUMBERING_OPTIONS = """
    E164-3.2-ndc-dn E164-3.2-ndc-tc E164-3.2-ndc-dn-tc E164-3.2-ndc-tc-dn
    E164-3.3-registers E164-3.3-language E164-3.3-delimiter E164-3.4-bilateral
    E164-7-subaddress E164-9-selection
    E164-11.1-ddi E164-11.2-subaddress E164-11.3-combined E164-11.4-ddi
""".split()

ROUTING_OPTIONS = """
    E172-T4-a-origin E172-T4-a-transit-out E172-T4-a-isc E172-T4-a-transit-in
    E172-T4-b-transit-out E172-T4-b-isc E172-T4-b-transit-in E172-T4-b-destination
    E172-T4-f-transit-out E172-T4-f-isc
    E172-T4-i-origin E172-T4-i-transit-out E172-T4-i-isc E172-T4-i-transit-in
    E172-T4-k-origin E172-T4-k-transit-out E172-T4-k-isc E172-T4-k-transit-in
    E172-T4-l-origin E172-T4-l-transit-out E172-T4-l-isc E172-T4-l-transit-in
    E172-T4-note2 E172-7.1-authorisation E172-7.2-compatibility E172-7.4-d-channel
    E172-7.9-management E172-7.11-limits E172-7.12-time E172-T6-note1 E172-A.1-interworking
""".split()

INTERWORKING_OPTIONS = """
    E172-TC1-a E172-TC1-b E172-TC1-c E172-TC1-d E172-TC1-e
    E172-TC1-f E172-TC1-g E172-TC1-h E172-TC1-i E172-TC1-j
    E172-TC1-note3 E172-C.4.1-modem E172-C.4.2-iwu
""".split()

CLAIMS: dict[str, list[str]] = {
    "roles": "number plan dialling identity addressing originating routing planning".split(),
    "exchanges": ["origin", "transit-out", "isc", "transit-in", "destination"],
    "services": list(SERVICES),
    "supplementary": ["cug", "reverse-charging", "ccbs", "user-to-user", "connected-line"],
    "facilities": [
        "splitting",
        "transit-selection",
        "satellite",
        "devices",
        "device-control",
        "lesser-signalling",
        "national-isup",
        "national-isdn",
        "tmr-policy",
        "interworking",
        "data-interworking",
    ],
    "options": NUMBERING_OPTIONS + ROUTING_OPTIONS + INTERWORKING_OPTIONS,
}
