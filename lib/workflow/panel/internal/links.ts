import { sha256 } from "@/lib/common/hash";
import { briefFor, cellCount } from "@/lib/decision/rounds";
import { decryptToken, encryptToken, newToken } from "@/lib/platform/auth/tokens";
import { config } from "@/lib/platform/config";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { LinkDelivery, Member } from "@/lib/platform/database/generated/client";
import { canMail, letterTo, sendMail } from "@/lib/platform/mail";
import { enqueue } from "@/lib/platform/queue";
import { announce, dismiss, rooms } from "@/lib/platform/sockets/news";
import type { Mail, Task } from "@/lib/record/tasks";
import { ANSWERED, roundFrom } from "../../contents";
import { type Change, changeAsSystem } from "../../core/change";
import { personOf } from "./members";

const DAY_MS = 24 * 60 * 60 * 1000;
const SEAT_DAYS = 60;
const INVITATION_DAYS = 14;

function linkUrl(token: string): string {
  return `${config().appUrl}/invitation/${token}`;
}

export function canMailTo(member: Member): boolean {
  return canMail() && member.email !== null;
}

/** Only the token's hash is stored, so this is the one moment at which it can be handed to anyone. */
export async function issueLink(
  { tx, at, actor, record }: Change,
  member: Member,
  delivery: LinkDelivery,
  { isReminder = false, invitedBy = actor.name } = {},
) {
  const token = newToken();
  const expiresAt = new Date(
    at.getTime() + (member.role === "designer" ? SEAT_DAYS : INVITATION_DAYS) * DAY_MS,
  );
  const { id: linkId } = await tx.link.create({
    data: {
      memberId: member.id,
      tokenHash: sha256(token),
      delivery,
      expiresAt,
      usedAt: delivery === "own" ? at : null,
    },
  });
  record("link.issued", { ...personOf(member), linkId, delivery, expiresAt: expiresAt.toISOString() });

  if (delivery === "mailed") {
    await enqueue(tx, "mail-link", { linkId, encryptedToken: encryptToken(token), invitedBy, isReminder });
  }
  // Otherwise a lead could read a designer's answers by asking for a new link to their seat.
  if (delivery === "shown") await concealAnswers(tx, member);
  return { token, expiresAt };
}

/** Hides from a seat's links whatever it has answered that nobody else may read. */
export async function concealAnswers(tx: Transaction, seat: Member): Promise<void> {
  await tx.rating.updateMany({
    where: { sheet: { memberId: seat.id, round: { OR: [{ closedAt: null }, { anonymous: true }] } } },
    data: { concealed: true },
  });
}

export interface HandedLink {
  memberId: string;
  name: string;
  email: string | null;
  /** Null when it goes by mail: the lead never sees it. */
  url: string | null;
}

export async function handOutLink(
  change: Change,
  member: Member,
  { show }: { show: boolean },
): Promise<HandedLink> {
  const delivery = show || !canMailTo(member) ? "shown" : "mailed";
  const { token } = await issueLink(change, member, delivery);
  const { id, name, email } = member;
  return { memberId: id, name, email, url: delivery === "shown" ? linkUrl(token) : null };
}

export async function revokeLinks({ tx, at, record, afterCommit }: Change, member: Member): Promise<void> {
  const revoked = await tx.link.updateManyAndReturn({
    where: { memberId: member.id, revokedAt: null },
    data: { revokedAt: at },
  });
  if (revoked.length > 0)
    record("link.revoked", { ...personOf(member), linkIds: revoked.map(({ id }) => id) });
  afterCommit(() => dismiss(rooms.member(member.id)));
}

/** A queued task: throwing makes the runner try again later. */
export async function mailLink({
  linkId,
  encryptedToken,
  invitedBy,
  isReminder,
}: Task<"mail-link">): Promise<void> {
  const link = await db().link.findFirst({
    where: { id: linkId, revokedAt: null, mailedAt: null },
    include: { member: { include: { project: true } } },
  });
  if (!link?.member.email) return;
  const { member, expiresAt } = link;
  const { project } = member;
  const email = link.member.email;
  const round = await openRoundOf(member);
  if (isReminder && !round) return;

  try {
    const url = linkUrl(decryptToken(encryptedToken));
    const occasion = { member, project: project.name, invitedBy, isReminder, round, url, expiresAt };
    await sendMail(linkLetter(email, occasion));
  } catch (error) {
    const mailError = (error instanceof Error ? error.message : String(error)).slice(0, 300);
    await db().link.update({ where: { id: linkId }, data: { mailError } });
    announce(rooms.project(project.id));
    throw error;
  }

  await changeAsSystem(project.id, async ({ tx, at, record }) => {
    await tx.link.update({ where: { id: linkId }, data: { mailedAt: at, mailError: null } });
    record("link.mailed", { ...personOf(member), linkId, email });
  });
}

/** The open round, if it asks anything of this member. */
async function openRoundOf({ id: memberId }: Member) {
  const row = await db().round.findFirst({ where: { closedAt: null, sheets: { some: { memberId } } } });
  if (!row) return null;
  const answered = await db().rating.count({ where: { sheet: { roundId: row.id, memberId }, ...ANSWERED } });
  return {
    deadline: row.deadline,
    isAnswered: answered >= cellCount(briefFor(roundFrom(row).brief, memberId)),
  };
}

interface Occasion {
  member: Member;
  project: string;
  invitedBy: string;
  isReminder: boolean;
  round: Awaited<ReturnType<typeof openRoundOf>>;
  url: string;
  expiresAt: Date;
}

function linkLetter(email: string, occasion: Occasion): Mail {
  const { subject, request } = wordingFor(occasion);
  const lastDay = occasion.expiresAt.toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
  const deadline = occasion.round?.deadline?.toLocaleString("en-GB", {
    dateStyle: "long",
    timeStyle: "short",
    timeZone: "UTC",
  });
  const paragraphs = [
    request,
    occasion.url,
    ...(deadline ? [`The round closes on ${deadline} UTC. Your page shows that in your own time zone.`] : []),
    `The link is yours alone, so please don't forward it. It expires on ${lastDay}.`,
  ];
  return letterTo({ name: occasion.member.name, email }, subject, paragraphs);
}

function wordingFor({ member, project, invitedBy, isReminder, round }: Occasion) {
  if (member.role !== "designer") {
    return {
      subject: `Join “${project}” as a ${member.role}`,
      request: `${invitedBy} invites you to be a ${member.role} of the project “${project}” in Layout Jury.`,
    };
  }
  if (isReminder && round?.isAnswered) {
    return {
      subject: `One tap left: submit your ratings for “${project}”`,
      request: `You have answered everything for “${project}”, but it only counts once you press “Submit my ratings”.`,
    };
  }
  if (isReminder) {
    return {
      subject: `Reminder: your ratings for “${project}”`,
      request: `Your ratings for “${project}” are not submitted yet. What you have rated so far is saved.`,
    };
  }
  if (round) {
    return {
      subject: `Please rate the layouts for “${project}”`,
      request: `${invitedBy} asks you to rate the candidate layouts for “${project}”. You need no account, and you can stop and go on later, on any device.`,
    };
  }
  return {
    subject: `You are on the panel for “${project}”`,
    request: `${invitedBy} has put you on the panel that will rate the candidate layouts for “${project}”. You will get another mail when rating opens.`,
  };
}
