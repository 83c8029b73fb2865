"use server";

import { approveLayout } from "@/lib/workflow/approvals/approve-layout";
import { commentOnRequest } from "@/lib/workflow/approvals/comment-on-request";
import { requestApproval } from "@/lib/workflow/approvals/request-approval";
import { sendBack } from "@/lib/workflow/approvals/send-back";
import { withdrawRequest } from "@/lib/workflow/approvals/withdraw-request";
import { command } from "../_server/action";

export const approveLayoutAction = command(approveLayout);
export const commentOnRequestAction = command(commentOnRequest);
export const requestApprovalAction = command(requestApproval);
export const sendBackAction = command(sendBack);
export const withdrawRequestAction = command(withdrawRequest);
