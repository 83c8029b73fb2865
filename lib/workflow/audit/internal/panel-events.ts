import type { LinkDelivery, Member, Role } from "@/lib/platform/database/generated/client";
import { event, fileLine, type FileRecord } from "./event";

interface Person {
  memberId: string;
  name: string;
  role: Role;
}

export const personOf = ({ id, name, role }: Member): Person => ({ memberId: id, name, role });

const DELIVERY: Record<LinkDelivery, string> = {
  mailed: "sent by mail only",
  shown: "shown to the lead",
  own: "for the lead's own seat",
};

export const panelEvents = {
  "people.imported": event<{ role: Role; file: FileRecord }>(
    ({ role }) => `imported a list of ${role}s`,
    ({ file }) => fileLine(file),
  ),
  "member.added": event<Person & { email: string | null }>(
    ({ name, email, role }) => `added ${name}${email ? ` (${email})` : ""} as a ${role}`,
  ),
  "member.addressed": event<Person & { email: string | null }>(
    ({ name, email }) => `gave ${name} the address ${email}`,
  ),
  "member.joined": event<Person & { linkId: string }>(
    ({ role }) => `accepted the invitation to be a ${role}`,
  ),
  "member.removed": event<Person>(({ name, role }) => `removed ${name} as a ${role}`),
  "member.reset": event<Person & { shownTo: string }>(
    ({ name, shownTo }) => `noted that the password of ${name} was set through a link shown to ${shownTo}`,
  ),
  "member.weighted": event<Person & { from: number; to: number }>(
    ({ name, from, to }) => `changed the weight of ${name} from ${from} to ${to}, for rounds to come`,
  ),
  "link.issued": event<Person & { linkId: string; delivery: LinkDelivery; expiresAt: string }>(
    ({ name, delivery }) => `made a link for ${name}, ${DELIVERY[delivery]}`,
  ),
  "link.mailed": event<Person & { linkId: string; email: string }>(
    ({ name, email }) => `handed the link for ${name} to the mail server, addressed to ${email}`,
  ),
  "link.started": event<Person & { linkId: string; delivery: LinkDelivery }>(
    ({ delivery }) => `pressed Start on a link that was ${DELIVERY[delivery]}`,
  ),
  "link.revoked": event<Person & { linkIds: string[] }>(({ name }) => `revoked the link of ${name}`),
};
