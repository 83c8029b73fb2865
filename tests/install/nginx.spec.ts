import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import sharp from "sharp";
import { freePort } from "@/lib/platform/postgres/address";
import { PASSWORD } from "../e2e/pages/account-pages";
import { test } from "./installed-app";
import { addPicture, mainJob } from "./main-job";

const NGINX = "/usr/sbin/nginx";
const MEGABYTE = 2 ** 20;

test.skip(!existsSync(NGINX), "nginx isn't installed");

/** The manual's own configuration, with other ports and files. */
async function startNginx({ port, appPort }) {
  const folder = mkdtempSync(join(tmpdir(), "layout-jury-nginx-"));
  chmodSync(folder, 0o755);
  const certificate =
    "-x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout jury.example.com.key -out jury.example.com.pem";
  execFileSync("openssl", ["req", ...certificate.split(" ")], { cwd: folder, stdio: "ignore" });
  const site = /```nginx\n(.*?)```/s
    .exec(readFileSync("docs/guides/server.md", "utf8"))[1]
    .replace("listen 80", `listen 127.0.0.1:${await freePort()}`)
    .replace("listen 443", `listen 127.0.0.1:${port}`)
    .replaceAll(":3000;", `:${appPort};`)
    .replace(/\/etc\/ssl\/\w+|\/var\/log\/nginx/g, folder);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid pid; events {} http { ${temporary.join(" ")}\n${site} }`,
  );

  const nginx = spawn(NGINX, ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], { stdio: "inherit" });
  const ended = once(nginx, "close");
  await expect.poll(() => existsSync(join(folder, "pid"))).toBe(true);
  return {
    logs: () =>
      ["layout-jury.log", "error.log"].map((name) => readFileSync(join(folder, name), "utf8")).join(""),
    async stop() {
      nginx.kill();
      await ended;
      rmSync(folder, { recursive: true });
    },
  };
}

const behindNginx = test.extend({
  app: async ({ admin }, provide) => {
    const port = await freePort();
    const app = await admin.start({ APP_URL: `https://localhost:${port}`, TRUST_PROXY: "127.0.0.1" });
    const nginx = await startNginx({ port, appPort: app.port });
    await provide({ ...app, nginx });
    await nginx.stop();
  },
});

behindNginx(
  "the main job runs through nginx as the manual sets it up",
  async ({ app, browser, newPerson }) => {
    const { lead, designerLink } = await mainJob(app, newPerson);
    const noise = {
      width: 2500,
      height: 2500,
      channels: 3,
      noise: { type: "gaussian", mean: 128, sigma: 60 },
    };
    const buffer = await sharp({ create: { ...noise, background: "white" } })
      .png({ compressionLevel: 0 })
      .toBuffer();
    expect(buffer.length).toBeGreaterThan(17 * MEGABYTE);
    await addPicture(lead, "Hall 7", { name: "plan.png", mimeType: "image/png", buffer });

    const page = await newPerson({ ignoreHTTPSErrors: true });
    await page.goto("/");
    await page.getByLabel("Email address").fill("lead@example.com");
    await page.getByLabel("Password").fill(PASSWORD);
    await page.getByRole("button", { name: "Sign in", exact: true }).click();
    await expect(page.getByText("Hall 5")).toBeVisible();

    const post = (path) =>
      page.request.post(path, { data: Buffer.alloc(30 * MEGABYTE), headers: { origin: app.url } });
    expect((await post("/")).status()).toBe(413);
    expect(await (await post("/api/bundles")).json()).toMatchObject({ ok: false, code: "invalid" });

    expect(app.output()).not.toMatch(/"level":"(warn|error)"|failed/);
    for (const page of browser.contexts().flatMap((context) => context.pages()))
      await page.goto("about:blank");
    await app.stop();
    expect((await page.request.get(designerLink)).status()).toBe(502);
    await expect.poll(app.nginx.logs).toContain("GET /invitation 502");
    for (const link of [designerLink, app.setupUrl])
      expect(app.nginx.logs()).not.toContain(link.split("/").at(-1));
  },
);
