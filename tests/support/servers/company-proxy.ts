import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import tls from "node:tls";
import { onTestFinished, vi } from "vitest";

/** A key, and a certificate for it that nobody trusts. */
export function privateCertificate(name = "localhost") {
  const pem = execFileSync(
    "openssl",
    `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout - -subj /CN=${name}`.split(" "),
    { encoding: "utf8", stdio: "pipe" },
  );
  return { key: pem, cert: pem };
}

let pem;

/** A key and certificate for a server at `localhost`, which this process trusts until the test ends. */
export function trustedCertificate() {
  pem ??= privateCertificate().cert;
  const { createSecureContext } = tls;
  const trust = vi
    .spyOn(tls, "createSecureContext")
    .mockImplementation((options) => createSecureContext({ ...options, ca: pem }));
  onTestFinished(() => trust.mockRestore());
  return { key: pem, cert: pem };
}

/**
 * A proxy that asks for a password, named in HTTPS_PROXY until the test ends. It opens tunnels to loopback only, and
 * lists them in `tunnels`. While `isSilent`, it answers nothing.
 */
export async function useCompanyProxy() {
  const proxy = { tunnels: [], isSilent: false };
  const sockets = [];
  const server = createServer().on("connect", ({ url, headers }, client) => {
    sockets.push(client.on("error", () => {}));
    if (proxy.isSilent) return;
    if (headers["proxy-authorization"] !== `Basic ${btoa("jury:p@ss")}`)
      return client.end("HTTP/1.1 407 Proxy Authentication Required\r\nContent-Length: 0\r\n\r\n");
    proxy.tunnels.push(url);
    const target = connect(Number(url.split(":").at(-1)), "127.0.0.1", () => {
      client.write("HTTP/1.1 200 Connection established\r\n\r\n");
      client.pipe(target).pipe(client);
    });
    sockets.push(target.on("error", () => client.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const address = `127.0.0.1:${server.address().port}`;
  for (const name of ["https_proxy", "no_proxy", "NO_PROXY"]) vi.stubEnv(name, undefined);
  vi.stubEnv("HTTPS_PROXY", `http://jury:p%40ss@${address}`);
  onTestFinished(() => {
    vi.stubEnv("HTTPS_PROXY", undefined);
    sockets.forEach((socket) => socket.destroy());
    server.close();
  });
  return Object.assign(proxy, { address });
}
