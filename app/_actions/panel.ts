"use server";

import { invitePeople } from "@/lib/workflow/panel/invite-people";
import { removeMember } from "@/lib/workflow/panel/remove-member";
import { replaceLink } from "@/lib/workflow/panel/replace-link";
import { revokeLink } from "@/lib/workflow/panel/revoke-link";
import { command } from "../_server/action";

export const invitePeopleAction = command(invitePeople);
export const removeMemberAction = command(removeMember);
export const replaceLinkAction = command(replaceLink);
export const revokeLinkAction = command(revokeLink);
