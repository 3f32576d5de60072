"""What each kind of traffic asks of transmission and switching (E.172 Table 5)."""

from dataclasses import dataclass

ALL_DEVICES = frozenset({"echo-control", "adpcm", "cme", "law-conversion", "speech-processing"})

# A 24-channel system serves only if its line code carries any sequence of bits (note 1).
BIT_TRANSPARENT_SYSTEMS = frozenset({"pcm24", "pcm32"})


@dataclass(frozen=True)
class Demands:
    harmful_devices: frozenset[str] = frozenset()
    bit_transparency: bool = False
    single_satellite_hop: bool = False

    def allow_link(self, transmission: str, fixed_devices: frozenset[str]) -> bool:
        if self.bit_transparency and transmission not in BIT_TRANSPARENT_SYSTEMS:
            return False
        return not fixed_devices & self.harmful_devices


TELEPHONY = Demands(single_satellite_hop=True)  # note 4
DIGITAL = Demands(ALL_DEVICES, bit_transparency=True)

# A modem's tone disables echo control (note 9), but not processing made for speech (note 5).
VOICE_BAND_DATA = Demands(frozenset({"speech-processing"}))

# Annex B example 4 is stricter than the table, and takes ADPCM out as well.
CLEAR_AUDIO = Demands(frozenset({"speech-processing", "echo-control", "adpcm"}))

DEMANDS_BY_TRAFFIC = {
    "pstn-telephony": TELEPHONY,
    "voice-band-data": VOICE_BAND_DATA,
    "unrestricted-64k": DIGITAL,
    "speech": TELEPHONY,
    "audio": Demands(frozenset({"speech-processing", "echo-control"})),
    "packet": DIGITAL,
}
