import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { sendMail } from "@/lib/platform/mail";
import { startMailServer } from "../../support/servers/mail-server";

let smtp;
beforeAll(async () => vi.stubEnv("SMTP_URL", (smtp = await startMailServer()).url));
afterAll(() => smtp.stop());

const MORE = "\r\nBcc: third@example.com\r\n\r\n<b>Body</b>";

test("no name, subject or text adds a header, a recipient or markup", async () => {
  const text = `Hello\r\n.\r\nRCPT TO:<third@example.com>${MORE}`;
  const name = `A", third@example.com, "B${MORE}`;
  await sendMail({ to: { name, address: "one@example.com" }, subject: `Plan${MORE}`, text });
  const [mail, ...others] = smtp.mails.splice(0);
  expect(others).toEqual([]);
  expect(mail).toMatchObject({ recipients: ["one@example.com"], html: false });
  expect(mail.to.value).toHaveLength(1);
  expect(mail.headers.has("bcc")).toBe(false);
  expect(mail.text.trim()).toBe(text.replaceAll("\r", ""));
});

test.each(["one@example.com,third", "one@example.com>,<third", "third,one@example.com"])(
  "the address %s reaches one mailbox at most",
  async (address) => {
    await sendMail({ to: { name: "One", address }, subject: "Plan", text: "Hello" }).catch((error) =>
      expect(error.cause.code).toBe("EENVELOPE"),
    );
    expect(smtp.mails.splice(0).flatMap(({ recipients }) => recipients).length).toBeLessThanOrEqual(1);
  },
);
