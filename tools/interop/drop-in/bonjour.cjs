// Publishes a service, finds it from a second socket, and prints what was found.
const { Bonjour } = require("bonjour-service");

const [publisher, browser] = [new Bonjour(), new Bonjour()];
const service = JSON.parse(process.argv[2]);

publisher.publish(service).on("up", () => {
  browser.findOne({ type: service.type }, 60_000, (found) => {
    console.log(JSON.stringify(found));
    publisher.unpublishAll(() => {
      publisher.destroy();
      browser.destroy();
    });
  });
});
