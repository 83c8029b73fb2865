"use server";

import { listSheets } from "@/lib/workflow/files/list-sheets";
import { query } from "../_server/action";

export const listSheetsAction = query(listSheets);
