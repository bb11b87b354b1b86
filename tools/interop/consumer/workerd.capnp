using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [
    (
      name = "round-trip",
      worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")],
        # From before Node's API was there by default.
        compatibilityDate = "2025-01-01",
      ),
    ),
    (name = "internet", network = (allow = [])),
  ],
);
