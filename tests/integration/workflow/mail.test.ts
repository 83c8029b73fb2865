import { afterAll, expect, test, vi } from "vitest";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { invitePeople } from "@/lib/workflow/panel/invite-people";
import { revokeLink } from "@/lib/workflow/panel/revoke-link";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { viewPanel } from "@/lib/workflow/panel/view-panel";
import { editProject } from "@/lib/workflow/projects/edit-project";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { captureMail, queueEmpties } from "../../support/captured-mail";
import { liveServices } from "../../support/live-services";
import { everyRow, holderOf, preparedProject } from "../../support/world";

const smtp = await captureMail(afterAll);
const live = await liveServices();
afterAll(() => live.stop());

const invite = async ({ lead, projectId }, people) =>
  (await invitePeople(lead, { projectId, role: "designer", people })).links;
const statusBecomes = (world, email, status) =>
  vi.waitFor(
    async () =>
      expect((await viewPanel(world.lead, world)).members).toContainEqual(
        expect.objectContaining({ email, status }),
      ),
    20_000,
  );

test("a mailed link works, the lead never sees it, and the trail says so", async () => {
  const world = await preparedProject();
  const [link] = await invite(world, "Mailed Designer <mailed@example.com>");
  expect(link.url).toBeNull();
  await statusBecomes(world, "mailed@example.com", "mailed");

  expect(await startSeat(holderOf(smtp.to("mailed@example.com")[0].link), {})).toMatchObject({
    seatId: link.memberId,
  });
  expect((await readTrail(world.lead, world)).entries.slice(0, 3).map(({ sentence }) => sentence)).toEqual([
    "pressed Start on a link that was sent by mail only",
    "handed the link for Mailed Designer to the mail server, addressed to mailed@example.com",
    "made a link for Mailed Designer, sent by mail only",
  ]);
});

test("a refused mail is shown to the lead and tried again, unless its link is revoked; the queue holds no token", async () => {
  const world = await preparedProject();
  smtp.refusing = true;
  const [, dropped] = await invite(world, "retry@example.com\ndropped@example.com");
  await statusBecomes(world, "retry@example.com", "mail-failed");
  await revokeLink(world.lead, { ...world, memberId: dropped.memberId });
  const stored = JSON.stringify(await everyRow());

  smtp.refusing = false;
  await statusBecomes(world, "retry@example.com", "mailed");
  await queueEmpties();
  expect(smtp.to("retry@example.com")).toHaveLength(1);
  expect(smtp.to("dropped@example.com")).toEqual([]);
  expect(stored).toContain("encryptedToken");
  expect(stored).not.toContain(holderOf(smtp.to("retry@example.com")[0].link).token);
});

test("opening a round mails each invited designer, but none whose link was revoked", async () => {
  const world = await preparedProject();
  const [, out] = await invite(world, "in@example.com\nout@example.com");
  await queueEmpties();
  await revokeLink(world.lead, { ...world, memberId: out.memberId });
  await openRound(world.lead, world);
  await queueEmpties();

  const mails = smtp.to("in@example.com");
  expect(mails.map(({ subject }) => subject)).toEqual([
    "You are on the panel for “Test plant”",
    "Please rate the layouts for “Test plant”",
  ]);
  for (const { link } of mails) await startSeat(holderOf(link), {});
  expect(smtp.to("out@example.com")).toHaveLength(1);
});

test("a project's name stays text in a mail", async () => {
  const world = await preparedProject();
  await editProject(world.lead, {
    ...world,
    name: "<b>Łódź</b>\r\nBcc: third@example.com",
    allowSelfApproval: false,
  });
  await invite(world, "text@example.com");
  await queueEmpties();
  expect(smtp.to("text@example.com")).toMatchObject([
    {
      subject: "You are on the panel for “<b>Łódź</b> Bcc: third@example.com”",
      recipients: ["text@example.com"],
      html: false,
    },
  ]);
});
