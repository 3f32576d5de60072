"""Starts Kamailio on loopback, and repeats what its is_e164 says. It adds no rule of its own."""

import http.client
import json
import pathlib
import shutil
import socket
import subprocess
import sys
import tempfile
import time

KAMAILIO = shutil.which("kamailio") or "/usr/sbin/kamailio"
CONFIGURATION = pathlib.Path(__file__).resolve().with_name("kamailio.cfg")


def is_e164(port, number):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=5)
    try:
        connection.request("POST", "/", ("+" + number).encode())
        return {b"yes": True, b"no": False}[connection.getresponse().read()]
    finally:
        connection.close()


def await_start(server, port):
    while server.poll() is None:
        try:
            return is_e164(port, "1")
        except ConnectionError:
            time.sleep(0.05)
    sys.exit("Kamailio did not start")


def serve(server, port):
    version = subprocess.check_output([KAMAILIO, "-v"], text=True).split()[2]
    product = {"name": "Kamailio", "version": version}
    await_start(server, port)
    for line in sys.stdin.buffer:
        request = json.loads(line)
        result = {}
        if request["method"] == "initialize":
            result = {"protocol": 1, "product": product, "claims": {"roles": ["number"]}}
        elif request["method"] == "e164.validate":
            result = {"valid": is_e164(port, request["params"]["number"])}
        print(json.dumps({"jsonrpc": "2.0", "id": request["id"], "result": result}), flush=True)


with socket.socket() as probe:
    probe.bind(("127.0.0.1", 0))
    free_port = probe.getsockname()[1]
with tempfile.TemporaryDirectory() as runtime:
    command = [KAMAILIO, "-DD", "-E", "-f", CONFIGURATION, "-Y", runtime, "-l", f"tcp:127.0.0.1:{free_port}"]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=sys.stderr) as kamailio:
        try:
            serve(kamailio, free_port)
        finally:
            kamailio.terminate()
