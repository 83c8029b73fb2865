"use server";

import { beginConnecting } from "@/lib/workflow/accounts/begin-connecting";
import { changePassword } from "@/lib/workflow/accounts/change-password";
import { endOtherSessions } from "@/lib/workflow/accounts/end-other-sessions";
import { renameAccount } from "@/lib/workflow/accounts/rename-account";
import { requestReset } from "@/lib/workflow/accounts/request-reset";
import { command, query } from "../_server/action";

export const beginConnectingAction = query(beginConnecting);
export const changePasswordAction = command(changePassword);
export const endOtherSessionsAction = command(endOtherSessions);
export const renameAccountAction = command(renameAccount);
export const requestResetAction = query(requestReset);
