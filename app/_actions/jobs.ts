"use server";

import { cancelJob } from "@/lib/workflow/jobs/cancel-job";
import { command } from "../_server/action";

export const cancelJobAction = command(cancelJob);
