"""A host made of python-zeroconf: zeroconf-host.py publish|find SERVICE_JSON"""

import json
import queue
import socket
import sys
import threading

try:
    from zeroconf import ServiceBrowser, ServiceInfo, Zeroconf
except ImportError:
    sys.exit("zeroconf is missing. Install the Debian package python3-zeroconf.")

role, description = sys.argv[1], json.loads(sys.argv[2])
kind = description["service"] + ".local."
zeroconf = Zeroconf(interfaces=["127.0.0.1"])

if role == "publish":
    properties = {
        key: None if value is True else bytes.fromhex(value)
        for key, value in description["attributes"].items()
    }
    info = ServiceInfo(
        kind,
        description["instance"] + "." + kind,
        port=description["port"],
        properties=properties,
        server=description["host"] + ".",
        addresses=[socket.inet_aton(description["address"])],
    )
    zeroconf.register_service(info)
    print("published", flush=True)
    threading.Event().wait()
else:
    names = queue.Queue()
    ServiceBrowser(zeroconf, kind, handlers=[lambda name, **_: names.put(name)])
    name = names.get(timeout=60)
    info = zeroconf.get_service_info(kind, name, timeout=60_000)
    found = {
        "instance": name.removesuffix("." + kind),
        "service": info.type.removesuffix(".local."),
        "host": info.server.removesuffix("."),
        "address": info.parsed_addresses()[0],
        "port": info.port,
        "attributes": {
            key.decode(): value is None or value.hex() for key, value in info.properties.items()
        },
    }
    print(json.dumps(found))
    zeroconf.close()
