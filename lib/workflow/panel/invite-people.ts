import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { nameKey } from "@/lib/common/names";
import { readPeople } from "@/lib/formats/people/read-people";
import { db } from "@/lib/platform/database/client";
import { limit } from "@/lib/platform/rate-limit";
import { requireRole } from "../core/access";
import { changeProject } from "../core/change";
import { defineUseCase, inProject, source } from "../core/use-case";
import { keepFile, readFile } from "../files";
import { type HandedLink, handOutLink } from "./internal/links";
import { addAddress, addMember, addOwnMembership } from "./internal/members";

const MOST_AT_ONCE = 1000;

const input = inProject.extend({
  role: z.enum(["designer", "manager", "lead"], "Choose a role."),
  /** Pasted text, or a file. */
  people: z.union([z.string().trim().max(200_000, "That is too much text to invite at once."), source]),
  /** Show the links even where they could be mailed. */
  show: z.boolean().default(false),
});

/** Those who already hold the role are passed over, so pasting a longer list again is harmless. */
export const invitePeople = defineUseCase(input, async (caller, { projectId, role, people, show }) => {
  const { account } = await requireRole(db(), caller, projectId, "lead");
  if (people === "") throw new UserError("invalid", "Enter at least one name or email address.", "people");
  const invited =
    typeof people === "string"
      ? readPeople(people)
      : (await readFile("readPeopleFile", { source: people })).people;
  if (invited.length > MOST_AT_ONCE) {
    throw new UserError(
      "invalid",
      `That is ${invited.length} people. Invite ${MOST_AT_ONCE} at most at a time.`,
      "people",
    );
  }
  await limit("invitation", account.id, invited.length);

  return changeProject(caller, projectId, "lead", async (change) => {
    if (typeof people !== "string")
      change.record("people.imported", { role, file: await keepFile(change, people) });
    const members = await change.tx.member.findMany({ where: { projectId, role, removedAt: null } });
    const links: HandedLink[] = [];
    const alreadyIn: string[] = [];
    let addedSelf = false;

    for (const { name, email } of invited) {
      if (email === null && role !== "designer") {
        throw new UserError(
          "invalid",
          `${name} has no email address. A ${role} needs one to sign in.`,
          "people",
        );
      }
      if (
        members.some((member) => (email ? member.email === email : nameKey(member.name) === nameKey(name)))
      ) {
        alreadyIn.push(name);
      } else if (email === change.account.email) {
        members.push(await addOwnMembership(change, role));
        addedSelf = true;
      } else {
        // A seat that an imported file made for this name is theirs; a second would count them twice.
        const seat = members.find(
          (member) => member.email === null && nameKey(member.name) === nameKey(name),
        );
        const member = seat
          ? await addAddress(change, seat, email)
          : await addMember(change, { name, email, role });
        members.splice(seat ? members.indexOf(seat) : members.length, 1, member);
        links.push(await handOutLink(change, member, { show }));
      }
    }
    return { links, alreadyIn, addedSelf };
  });
});
