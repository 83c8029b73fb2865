import { once } from "node:events";
import { createServer, request } from "node:http";
import { buffer, json } from "node:stream/consumers";
import { encode } from "next-auth/jwt";
import { afterEach, expect, test, vi } from "vitest";
import { fileResponse } from "@/app/_server/responses";
import { sessionCookie } from "@/lib/platform/auth/cookies";
import { config } from "@/lib/platform/config";
import { clientAddress } from "@/lib/platform/http/address";
import { MESSAGE_BYTES } from "@/lib/platform/http/body-limit";
import { guardRequests } from "@/lib/platform/http/guard-requests";
import { requestContext } from "@/lib/platform/http/request-context";

const servers = [];
afterEach(() => {
  vi.unstubAllEnvs();
  servers.splice(0).forEach((server) => server.close());
});

/** The guard before a handler that answers with what reached it. */
async function guarded(settings = {}) {
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  const server = createServer(
    guardRequests(config(), { dev: false }, async (request, response) => {
      const bytes = (await buffer(request)).length;
      response.end(JSON.stringify({ bytes, headers: request.headers, ...requestContext.getStore() }));
    }),
  );
  servers.push(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return async (path, { method = "GET", headers = {}, body = undefined } = {}) => {
    const sent = request({
      host: "127.0.0.1",
      port: server.address().port,
      path,
      method,
      headers,
      agent: false,
    });
    const [response] = await once(sent.on("error", () => {}).end(body), "response");
    return { status: response.statusCode, headers: response.headers, body: await json(response) };
  };
}

test("each page has a nonce of its own, which a client can't choose, and data can run nothing", async () => {
  const ask = await guarded();
  const chosen = { headers: { "content-security-policy": "script-src 'nonce-chosen'" } };
  const [one, two] = [await ask("/", chosen), await ask("/")];
  const policy = one.headers["content-security-policy"];
  expect(policy).toMatch(/script-src 'self' 'nonce-[\w+/]{24}';.*base-uri 'none'; frame-ancestors 'none'/);
  expect(one.body.headers["content-security-policy"]).toBe(policy);
  expect(two.headers["content-security-policy"]).not.toBe(policy);
  expect((await ask("/api/health")).headers["content-security-policy"]).toMatch(
    /^default-src 'none';.*sandbox$/,
  );
});

test("browsers are held to HTTPS only where the app is served over it", async () => {
  expect((await (await guarded())("/")).headers).not.toHaveProperty("strict-transport-security");
  const { headers } = await (await guarded({ APP_URL: "https://jury.example.com" }))("/");
  expect(headers["strict-transport-security"]).toBe("max-age=31536000; includeSubDomains");
});

test.each([
  ["http://localhost:3000", "http://localhost:3000", 200],
  ["http://localhost:3000", "http://jury.example.com", 200],
  ["http://localhost:3000", "http://localhost:3001", 403],
  ["http://localhost:3000", "null", 403],
  ["https://jury.example.com", "https://jury.example.com", 200],
  ["https://jury.example.com", "http://jury.example.com", 403],
  ["https://jury.example.com", "https://jury.example.com.elsewhere.example", 403],
])("with the app at %s, a post from %s gets %i", async (APP_URL, origin, status) => {
  const headers = { origin, host: "jury.example.com", "x-forwarded-host": origin.replace(/.*\//, "") };
  expect((await (await guarded({ APP_URL }))("/", { method: "POST", headers })).status).toBe(status);
});

test("methods that the app doesn't use are refused", async () => {
  const ask = await guarded();
  for (const method of ["TRACE", "PUT", "DELETE", "OPTIONS"])
    expect((await ask("/", { method })).status).toBe(405);
});

test("a forwarded address is believed only from a trusted proxy, and only the part that it added", async () => {
  const headers = { "x-forwarded-for": "192.0.2.1, 192.0.2.2", "x-forwarded-host": "elsewhere.example" };
  const direct = (await (await guarded())("/", { headers })).body;
  expect(direct).toMatchObject({ address: "127.0.0.1", headers: { "x-forwarded-for": "127.0.0.1" } });
  expect(direct.headers).not.toHaveProperty("x-forwarded-host");
  const behindProxy = await guarded({ TRUST_PROXY: "127.0.0.1" });
  expect((await behindProxy("/", { headers })).body.address).toBe("192.0.2.2");
});

test.each([
  ["192.0.2.1:50123", "192.0.2.1"],
  ["::ffff:192.0.2.1", "192.0.2.1"],
  ["2001:DB8:0:1:a:b:c:d", "2001:db8:0:1::/64"],
  ["[2001:db8::1:0:0:0:5]:443", "2001:db8:0:1::/64"],
  ["2001:db8::5", "2001:db8:0:0::/64"],
  ["no address", "unknown"],
])("%s counts as %s", (forwarded, counted) => {
  const request = { headers: { "x-forwarded-for": forwarded }, socket: { remoteAddress: "127.0.0.1" } };
  expect(clientAddress(request, ["127.0.0.1"])).toBe(counted);
});

test("only someone who is signed in may send more than a message, and only where files go", async () => {
  const ask = await guarded();
  const cookie = `${sessionCookie().name}=${await encode({ token: { sub: "any" }, secret: config().secret })}`;
  const declare = (path, bytes, headers = {}) =>
    ask(path, { method: "POST", headers: { ...headers, "content-length": bytes } });
  const send = (bytes, headers) => ask("/", { method: "POST", headers, body: Buffer.alloc(bytes) });

  expect((await send(MESSAGE_BYTES, {})).body.bytes).toBe(MESSAGE_BYTES);
  expect((await send(2 * MESSAGE_BYTES, { cookie })).body.bytes).toBe(2 * MESSAGE_BYTES);
  expect(await declare("/", MESSAGE_BYTES + 1)).toMatchObject({
    status: 413,
    body: { code: "invalid", message: "The request is more than 1 MB, which is the limit." },
  });
  expect((await declare("/api/bundles", MESSAGE_BYTES + 1)).status).toBe(413);
  expect((await declare("/api/auth/signout", MESSAGE_BYTES + 1, { cookie })).status).toBe(413);
  expect((await declare("/", 22 * MESSAGE_BYTES, { cookie })).body.message).toContain("21 MB");

  const undeclared = { "transfer-encoding": "chunked" };
  expect((await send(MESSAGE_BYTES, undeclared)).body.bytes).toBe(MESSAGE_BYTES);
  await expect(send(MESSAGE_BYTES + 1, undeclared)).rejects.toThrow(/hang up|ECONNRESET|EPIPE/);
});

test.each([
  ["text/html", "application/octet-stream"],
  ["text/javascript", "application/octet-stream"],
  ["image/svg+xml", "application/octet-stream"],
  ["image/webp", "image/webp"],
])("a file that claims to be %s is served as %s, to be saved under its name", (mediaType, served) => {
  const name = 'plan";\r\nSet-Cookie: a=b\ud800.html';
  const { headers } = fileResponse({ ok: true, value: { name, mediaType, bytes: new Uint8Array(1) } });
  expect(headers.get("content-type")).toBe(served);
  expect(headers.get("content-disposition")).toBe(
    "attachment; filename*=UTF-8''plan%22%3B%0D%0ASet-Cookie%3A%20a%3Db.html",
  );
});
