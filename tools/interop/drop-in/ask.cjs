// Asks the server on a loopback port for a zone's SOA record with DNSSEC, and prints the reply.
const dnsSocket = require("dns-socket");

const [port, zone] = process.argv.slice(2);
const socket = dnsSocket();
const query = {
  questions: [{ name: zone, type: "SOA" }],
  additionals: [{ name: ".", type: "OPT", flags: 0x8000 }],
};

socket.bind(0, "127.0.0.1", () => {
  socket.query(query, Number(port), "127.0.0.1", (error, reply) => {
    if (error) throw error;
    console.log(JSON.stringify(reply));
    socket.destroy();
  });
});
