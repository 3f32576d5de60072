"""What the example switches share: each is provisioned, started, tested and stopped."""

import ipaddress
import json
import os
import shlex
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NoReturn

Config = dict[str, Any]
# Writes the switch's files into a folder, and returns the command that starts it.
Provisioner = Callable[[Config, Path], Sequence[str | Path]]

BAD_INPUT = 2
NO_VERDICT = 3
START_SECONDS = 60
LAUNCHER = Path(__file__).resolve().parents[2] / "isdn-tck"


def refuse(why: str | None) -> NoReturn:
    print(f"run: {why}", file=sys.stderr)
    sys.exit(BAD_INPUT)


def program(name: str) -> str:
    """An installed switch, or the one that the variable of its name gives."""
    wanted = os.environ.get(name.upper(), name)
    found = shutil.which(wanted, path=os.environ.get("PATH", "") + ":/usr/sbin")
    return found or refuse(f"install {name}, or set {name.upper()} to its program")


def host(address: str) -> str:
    if not ipaddress.ip_address(address).is_loopback:
        refuse(f"{address} is not on loopback, where this example stays")
    return f"[{address}]" if ":" in address else address


def is_listening(link: Config) -> bool:
    """Whether anything answers a ping on the switch's port."""
    family = socket.AF_INET6 if ":" in link["switchAddress"] else socket.AF_INET
    address = host(link["switchAddress"])
    with socket.socket(family, socket.SOCK_DGRAM) as probe:
        probe.connect((link["switchAddress"], link["switchPort"]))
        probe.settimeout(0.2)
        port = probe.getsockname()[1]
        lines = [
            f"OPTIONS sip:{address} SIP/2.0",
            f"Via: SIP/2.0/UDP {address}:{port};rport;branch=z9hG4bK{port}",
            "Max-Forwards: 70",
            f"From: <sip:ping@{address}>;tag={port}",
            f"To: <sip:{address}>",
            f"Call-ID: ping-{port}",
            "CSeq: 1 OPTIONS",
            "Content-Length: 0",
        ]
        try:
            probe.send(("\r\n".join(lines) + "\r\n\r\n").encode())
            return bool(probe.recv(4096))
        except OSError:
            return False


def await_start(switch: "subprocess.Popen[bytes]", link: Config, log: Path) -> None:
    deadline = time.monotonic() + START_SECONDS
    while not is_listening(link):
        if switch.poll() is not None or time.monotonic() > deadline:
            refuse("the switch did not start:\n" + log.read_text(errors="replace"))
        time.sleep(0.05)


def read(file: str) -> Config:
    try:
        config: Config = json.loads(Path(file).read_text(encoding="utf-8-sig"))
    except (OSError, ValueError) as cause:
        refuse(f"{file}: this example is provisioned from JSON: {cause}")
    config.setdefault("lines", [])
    return config


def with_switch(flags: Sequence[str], usual: Path) -> list[str]:
    parts: list[str] = []
    for flag in flags:
        parts += flag.split("=", 1) if flag.startswith("--switch=") else [flag]
    return parts if "--switch" in parts[:-1] else ["--switch", str(usual), *parts]


def test(provision: Provisioner, usual: Path, given: Sequence[str]) -> int:
    """Returns the status of the run. `usual` serves unless the flags name a file."""
    flags = with_switch(given, usual)
    config = read(flags[flags.index("--switch") + 1])
    suite = shlex.split(os.environ.get("ISDN_TCK", shlex.quote(str(LAUNCHER))))
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(NO_VERDICT))
    with tempfile.TemporaryDirectory() as work:
        command = provision(config, Path(work))
        if is_listening(config["link"]):
            refuse(f"something else listens on port {config['link']['switchPort']}")
        log = Path(work, "log")
        with log.open("w") as output:
            switch = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )
        try:
            await_start(switch, config["link"], log)
            # On Ctrl-C the suite clears its calls, so the switch must outlive it.
            signal.signal(signal.SIGINT, lambda *_: None)
            return subprocess.call([*suite, "run", *flags])
        finally:
            if switch.poll() is None:
                os.killpg(switch.pid, signal.SIGKILL)
            switch.wait()
            if "SWITCH_LOG" in os.environ:
                shutil.copyfile(log, os.environ["SWITCH_LOG"])
