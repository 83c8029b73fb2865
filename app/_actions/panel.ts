"use server";

import { invitePeople } from "@/lib/workflow/panel/invite-people";
import { previewPeople } from "@/lib/workflow/panel/preview-people";
import { removeMember } from "@/lib/workflow/panel/remove-member";
import { replaceLink } from "@/lib/workflow/panel/replace-link";
import { revokeLink } from "@/lib/workflow/panel/revoke-link";
import { weighDesigner } from "@/lib/workflow/panel/weigh-designer";
import { command, query } from "../_server/action";

export const invitePeopleAction = command(invitePeople);
export const previewPeopleAction = query(previewPeople);
export const removeMemberAction = command(removeMember);
export const replaceLinkAction = command(replaceLink);
export const revokeLinkAction = command(revokeLink);
export const weighDesignerAction = command(weighDesigner);
