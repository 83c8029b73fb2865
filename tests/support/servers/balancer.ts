import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { connect } from "node:net";
import { buffer } from "node:stream/consumers";

/**
 * A load balancer on loopback, before the instances whose `ports` it holds. It takes them in turn, and like
 * nginx tries a failed GET again on another. `headersFor` may change a request's headers on the way.
 */
export async function startBalancer(headersFor = (headers) => headers) {
  /** The sockets and the seats' requests that are under way. */
  const lines = new Set();
  let turn = 0;
  const nextPort = () => balancer.ports[turn++ % balancer.ports.length];

  function hold(line) {
    lines.add(line.once("close", () => lines.delete(line)));
  }

  async function ask({ method, url, headers }, body) {
    const options = { host: "127.0.0.1", port: nextPort(), agent: false, method, path: url };
    const asking = forward({ ...options, headers: headersFor(headers) }).on("error", () => {});
    const [answer] = await once(asking.end(body), "response");
    return { answer, body: await buffer(answer) };
  }

  const server = createServer(async (request, response) => {
    if (request.url.startsWith("/api/seats/")) hold(response);
    try {
      const sent = await buffer(request);
      let asking = ask(request, sent);
      if (request.method === "GET") asking = asking.catch(() => ask(request, sent));
      const { answer, body } = await asking;
      response.writeHead(answer.statusCode, answer.headers).end(body);
    } catch {
      response.writeHead(502).end("Bad gateway");
    }
  });

  server.on("upgrade", ({ url, headers }, client) => {
    client.on("error", () => {});
    if (balancer.blocksSockets(headers)) return void client.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    const instance = connect(nextPort(), "127.0.0.1").on("error", () => {});
    const head = Object.entries(headersFor(headers)).map(([name, value]) => `${name}: ${value}\r\n`);
    instance.write(`GET ${url} HTTP/1.1\r\n${head.join("")}\r\n`);
    client.pipe(instance).pipe(client);
    instance.on("close", () => client.destroy());
    hold(client.on("close", () => instance.destroy()));
  });

  await once(server.listen(0, "127.0.0.1"), "listening");
  const balancer = {
    url: `http://127.0.0.1:${server.address().port}`,
    ports: [],
    blocksSockets: (_headers) => false,
    /** Drops the lines for which `chosen` says yes, without a word to either end. */
    cut: (chosen = () => true) => [...lines].filter(chosen).map((line) => line.destroy()).length,
    async stop() {
      balancer.cut();
      server.close().closeAllConnections();
    },
  };
  return balancer;
}
