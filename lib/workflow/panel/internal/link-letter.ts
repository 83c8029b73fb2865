import type { Member } from "@/lib/platform/database/generated/client";

interface Occasion {
  member: Member;
  project: string;
  invitedBy: string;
  roundIsOpen: boolean;
  url: string;
  expiresAt: Date;
}

export function linkLetter(occasion: Occasion): { subject: string; text: string } {
  const { subject, request } = wordingFor(occasion);
  const lastDay = occasion.expiresAt.toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
  const paragraphs = [
    `Hello ${occasion.member.name},`,
    request,
    occasion.url,
    `The link is yours alone, so please don't forward it. It expires on ${lastDay}.`,
  ];
  return { subject, text: `${paragraphs.join("\n\n")}\n` };
}

function wordingFor({ member, project, invitedBy, roundIsOpen }: Occasion) {
  if (member.role !== "designer") {
    return {
      subject: `Join “${project}” as a ${member.role}`,
      request: `${invitedBy} invites you to be a ${member.role} of the project “${project}” in Layout Jury.`,
    };
  }
  if (roundIsOpen) {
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
