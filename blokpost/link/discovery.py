"""Finding other posts on this network, by multicast DNS. What is found is only an address."""

from __future__ import annotations

import ipaddress
import logging
import secrets
import threading
from contextlib import closing
from hashlib import sha256
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from zeroconf import Zeroconf

SERVICE = "_blokpost._tcp.local."
LOOK_EVERY_SECONDS = 1
MOST_FOUND = 200


class Found(NamedTuple):
    hosts: tuple[str, ...]
    port: int
    facts: dict[str, str]


def own_addresses() -> list[str]:
    """On each of this computer's networks."""
    import ifaddr

    found = (ip.ip for adapter in ifaddr.get_adapters() for ip in adapter.ips)
    own = [ip for ip in found if isinstance(ip, str) and not ip.startswith("127.")]
    return sorted(own, key=lambda ip: ip.startswith("169.254.")) or ["127.0.0.1"]


def is_on_our_network(host: str) -> bool:
    """Whether it is reached without a router: by cable, Wi-Fi or a VPN's own range."""
    import ifaddr

    for own in (ip for adapter in ifaddr.get_adapters() for ip in adapter.ips):
        number = own.ip if isinstance(own.ip, str) else own.ip[0]
        network = ipaddress.ip_network(f"{number}/{own.network_prefix}", strict=False)
        if ipaddress.ip_address(host) in network:
            return True
    return False


def tag(key: str) -> str:
    """By which those who have a post's key know it. It tells others nothing."""
    return sha256(f"blokpost {key}".encode()).hexdigest()[:20]


class Beacon:
    """Looks for others and, given a port, shows itself. It follows a change of address."""

    def __init__(self, port: int = 0, **facts: str) -> None:
        self._port, self._facts = port, facts
        self._found: dict[str, Found] = {}
        self._stop = threading.Event()
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()

    def found(self) -> list[Found]:
        return list(self._found.copy().values())

    def _run(self) -> None:
        from zeroconf import Error, Zeroconf

        while not self._stop.is_set():
            try:
                hosts = own_addresses()
                with closing(Zeroconf(hosts)) as network:
                    self._serve(network, hosts)
            except (OSError, RuntimeError, Error) as error:
                logging.warning("discovery: %r", error)
                self._stop.wait(10 * LOOK_EVERY_SECONDS)

    def _serve(self, network: Zeroconf, hosts: list[str]) -> None:
        from zeroconf import ServiceBrowser, ServiceInfo, ServiceStateChange

        own = secrets.token_hex(6)

        def changed(name: str, state_change: ServiceStateChange, **_rest: Any) -> None:
            if state_change is ServiceStateChange.Removed:
                self._found.pop(name, None)
            elif own not in name and (info := network.get_service_info(SERVICE, name, 1500)):
                facts = {key: value or "" for key, value in info.decoded_properties.items()}
                if len(self._found) < MOST_FOUND:
                    self._found[name] = Found(tuple(info.parsed_addresses()), info.port or 0, facts)

        self._found.clear()
        browser = ServiceBrowser(network, SERVICE, handlers=[changed])
        if self._port:
            info = ServiceInfo(
                SERVICE,
                f"{own}.{SERVICE}",
                self._port,
                properties=self._facts,
                server=f"blokpost-{own}.local.",
                parsed_addresses=hosts,
            )
            # The name is random, so there is no need to ask first whether it is taken.
            network.register_service(info, cooperating_responders=True)
        while not self._stop.wait(LOOK_EVERY_SECONDS) and own_addresses() == hosts:
            pass
        browser.cancel()

    def close(self) -> None:
        """It says goodbye by itself, without holding the caller up."""
        self._stop.set()
