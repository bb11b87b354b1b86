import examples from "./examples.json" with { type: "json" };
import { roundTrip } from "./round-trip.js";

// `workerd test` calls this, and opens no socket.
export default { test: () => console.log(JSON.stringify(examples.map(roundTrip))) };
