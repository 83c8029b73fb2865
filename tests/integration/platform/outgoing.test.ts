import { once } from "node:events";
import { createServer } from "node:https";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { proxyFor, requestJson } from "@/lib/platform/http/outgoing";
import { trustedCertificate, useCompanyProxy } from "../../support/servers/company-proxy";

test.each([
  ["*", "login.example.com", true],
  ["other.test, Example.com", "login.example.com", true],
  [".example.com", "example.com", true],
  ["*.example.com", "login.example.com", true],
  ["example.com", "badexample.com", false],
  ["example.com:443", "example.com", true],
  ["example.com:8443", "example.com", false],
  ["example.com 192.0.2.0/24", "192.0.2.7", true],
  ["192.0.2.0/24,2.7", "198.51.2.7", false],
  ["::1", "::1", true],
  ["[::1]:443", "::1", true],
  ["", "example.com", false],
])("NO_PROXY=%s and the host %s: direct is %s", (NO_PROXY, host, isDirect) => {
  expect(proxyFor(host, 443, { HTTPS_PROXY: "proxy.test:3128", NO_PROXY })?.href).toBe(
    isDirect ? undefined : "http://proxy.test:3128/",
  );
});

test("a proxy of another kind is refused by the setting's name, without its password", () => {
  expect(() => proxyFor("example.com", 443, { https_proxy: "socks5://me:secret@proxy.test" })).toThrow(
    /^HTTPS_PROXY must be an address like http:\/\/proxy.example.com:3128.$/,
  );
});

test("a request goes through the proxy unless NO_PROXY names its host, and ends if the proxy is silent", async () => {
  const server = createServer(trustedCertificate(), async (request, response) =>
    response.end(JSON.stringify({ got: await text(request) })),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  const url = `https://localhost:${port}/token`;
  const proxy = await useCompanyProxy();

  const answer = { status: 200, body: { got: "scope=a+b" } };
  expect(await requestJson(url, { form: { scope: "a b" } })).toEqual(answer);
  await expect(requestJson(`https://127.0.0.1:${port}`)).rejects.toThrow("certificate");
  vi.stubEnv("NO_PROXY", "localhost");
  expect(await requestJson(url, { form: { scope: "a b" } })).toEqual(answer);
  expect(proxy.tunnels).toEqual([`localhost:${port}`, `127.0.0.1:${port}`]);

  vi.stubEnv("NO_PROXY", "");
  vi.stubEnv("HTTPS_PROXY", proxy.address);
  expect(await requestJson(url)).toEqual({ status: 407, body: null });
  proxy.isSilent = true;
  await expect(requestJson(url, { timeoutMs: 20 })).rejects.toThrow("no answer within");
});
