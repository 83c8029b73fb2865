import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { config } from "@/lib/platform/config";
import { db, pool } from "@/lib/platform/database/client";
import { checkMail, sendMail } from "@/lib/platform/mail";
import { enqueue, GiveUp, Postpone } from "@/lib/platform/queue";
import { viewAdministration } from "@/lib/workflow/administration/view-administration";
import { invitePeople } from "@/lib/workflow/panel/invite-people";
import { viewPanel } from "@/lib/workflow/panel/view-panel";
import { queueEmpties } from "../../support/captured-mail";
import { liveServices } from "../../support/live-services";
import { useCompanyProxy } from "../../support/servers/company-proxy";
import { reply, useGoogleRelay, useMailServer, useMicrosoft365 } from "../../support/servers/hosted-mail";
import { newAccount, preparedProject } from "../../support/world";

const JOBS = "graphile_worker._private_jobs";
const letter = (address = "one@example.com") => ({
  to: { name: "One", address },
  subject: "Plan",
  text: "Hello",
});
const send = () => sendMail(letter());
const eventually = (look) => expect.poll(look, { timeout: 30_000 });
const countJobs = async (where) => (await pool().query(`SELECT FROM ${JOBS} WHERE ${where}`)).rowCount;
const endPause = () => db().upkeep.updateMany({ data: { pausedUntil: new Date(0) } });

const administrator = await newAccount("Administrator", { isAdministrator: true });
const shown = async () => (await viewAdministration(administrator, {})).upkeep.mail;

afterEach(async () => {
  vi.unstubAllEnvs();
  await pool().query(`DELETE FROM "Upkeep"; DELETE FROM ${JOBS}`);
});

describe("Microsoft 365", () => {
  test("takes mail with a token, which comes through the company's proxy and is used while it lasts", async () => {
    const [tenant, proxy] = [await useMicrosoft365(), await useCompanyProxy()];
    tenant.lifetime = 299;
    await send();
    tenant.lifetime = 3599;
    await send();
    await send();
    expect([tenant.smtp.mails.length, tenant.tokens.length]).toEqual([3, 2]);
    expect(new Set(proxy.tunnels)).toEqual(new Set([tenant.tokenHost]));
  });

  test.each([
    ["SMTP_OAUTH_CLIENT_SECRET", "expired", /AADSTS7000215: Invalid client secret provided$/],
    ["SMTP_USER", "other@example.com", /535 5\.7\.3/],
  ])(
    "refuses a wrong %s, which pauses mail and is shown to the administrator",
    async (name, value, words) => {
      await useMicrosoft365();
      vi.stubEnv(name, value);
      await expect(send()).rejects.toThrow(Postpone);
      expect(await shown()).toMatchObject({
        failure: expect.stringMatching(words),
        pausedUntil: expect.any(Date),
      });
    },
  );

  test("refuses another sender only after the text, and that loses no mail either", async () => {
    await useMicrosoft365();
    vi.stubEnv("SMTP_USER", "jury@example.com").stubEnv("MAIL_FROM", "boss@example.com");
    await expect(send()).rejects.toThrow(Postpone);
  });

  test("is tried again as usual while its tokens are out, and with a new token after a refusal", async () => {
    const tenant = Object.assign(await useMicrosoft365(), { isDown: true, hasPermission: false });
    await expect(send()).rejects.toThrow(/temporarily_unavailable. It is tried again/);
    tenant.isDown = false;
    await expect(send()).rejects.toThrow(Postpone);
    tenant.hasPermission = true;
    await endPause();
    await send();
    expect(await shown()).toMatchObject({ failure: null, pausedUntil: null, succeededAt: expect.any(Date) });
  });

  test("never gets a token over an open line", async () => {
    await useMicrosoft365();
    const onAuth = vi.fn();
    await useMailServer({ authMethods: ["XOAUTH2"], allowInsecureAuth: true, onAuth });
    await expect(send()).rejects.toThrow("STARTTLS");
    expect(onAuth).not.toHaveBeenCalled();
  });
});

test.each([
  ["https://jury.example.com", "jury@other.example", ""],
  ["http://192.168.1.20:3000", "Layout Jury <jury@example.com>", ""],
  ["http://localhost:3000", "jury@example.com", ""],
  ["https://jury.internal.example", "jury@other.example", "?name=example.com"],
])("Google's relay is greeted by a name of the company's: %s, %s%s", async (appUrl, from, options) => {
  const relay = await useGoogleRelay("example.com");
  vi.stubEnv("APP_URL", appUrl)
    .stubEnv("MAIL_FROM", from)
    .stubEnv("SMTP_URL", relay.url + options);
  await send();
  expect(relay.mails).toHaveLength(1);
});

/** Takes only this password, and lists what it was given. */
async function useMailbox(password) {
  const logins = [];
  const smtp = await useMailServer({
    authOptional: false,
    onAuth({ username, password: given }, _session, done) {
      logins.push([username, given]);
      done(given === password ? null : reply(535, "5.7.8 Not accepted"), { user: username });
    },
  });
  return Object.assign(smtp, { logins });
}

test("SMTP_PASSWORD is taken as it is written, and a password in the address as it always was", async () => {
  const { logins, port } = await useMailbox("100%41#@/");
  vi.stubEnv("SMTP_URL", `smtp://jury%40example.com:100%2541%23%40%2F@127.0.0.1:${port}`);
  await send();
  vi.stubEnv("SMTP_URL", `smtp://jury%40example.com:old@127.0.0.1:${port}`).stubEnv(
    "SMTP_PASSWORD",
    "100%41#@/",
  );
  await send();
  expect(logins).toEqual(Array(2).fill(["jury@example.com", "100%41#@/"]));
});

test("only a refusal for good gives a mail up", async () => {
  await useMailServer({ onRcptTo: ({ address }, _, done) => done(reply(parseInt(address), "No")) });
  const thrown = (code) => sendMail(letter(`${code}@example.com`)).catch((error) => error.constructor);
  const errors = [await thrown(550), await thrown(452), await thrown(432), await thrown(530)];
  expect(errors).toEqual([GiveUp, Error, Error, Postpone]);
});

describe("the queue", () => {
  async function queue(mails) {
    for (let n = 0; n < mails; n++) await enqueue(db(), "mail", letter(`${n}@example.com`));
    onTestFinished((await liveServices()).stop);
  }

  test("holds two connections to a silent mail server, and runs a job meanwhile", async () => {
    const waiting = [];
    await useMailServer({ onConnect: (_session, done) => waiting.push(done) });
    await queue(20);
    await eventually(() => waiting.length).toBe(2);
    await enqueue(db(), "run-job", { jobId: crypto.randomUUID() });
    await eventually(() => countJobs("payload->>'jobId' IS NOT NULL")).toBe(0);
    expect([waiting.length, await countJobs("attempts = 0")]).toEqual([2, 18]);

    await pool().query(`DELETE FROM ${JOBS}`);
    waiting.forEach((done) => done(reply(421, "Closing")));
  });

  test("tries an unknown recipient once, tells the lead, and sends the rest", async () => {
    const onRcptTo = vi.fn(({ address }, _, done) =>
      done(address.startsWith("gone") ? reply(550, "5.1.1 User unknown") : null),
    );
    const smtp = await useMailServer({ onRcptTo });
    const world = await preparedProject();
    await invitePeople(world.lead, {
      ...world,
      role: "designer",
      people: "gone@example.com\nhere@example.com",
    });
    await queue(0);
    await queueEmpties();
    expect([onRcptTo.mock.calls.length, smtp.mails.length]).toEqual([2, 1]);
    expect((await viewPanel(world.lead, world)).members).toContainEqual(
      expect.objectContaining({ mailError: expect.stringMatching(/User unknown. It won't be tried again$/) }),
    );
  });

  test("pauses on a wrong password, tries once after the pause, and sends all when it is mended", async () => {
    const mailbox = await useMailbox("right");
    vi.stubEnv("SMTP_PASSWORD", "wrong");
    const waiting = () => countJobs("locked_at IS NULL AND attempts = 0 AND run_at > now() + '30 s'");
    const wake = () => pool().query('NOTIFY "jobs:insert", \'{"count":2}\'');
    await queue(6);
    await eventually(waiting).toBe(6);
    expect(mailbox.logins.splice(0).length).toBeLessThanOrEqual(2);

    await endPause();
    await pool().query(`UPDATE ${JOBS} SET run_at = now()`);
    await wake();
    await eventually(waiting).toBe(6);
    expect(mailbox.logins).toHaveLength(1);

    vi.stubEnv("SMTP_PASSWORD", "right");
    expect(await checkMail(config())).toBeNull();
    await wake();
    await queueEmpties();
    expect(mailbox.mails).toHaveLength(6);
  });
});
