"use server";

import { keepCraftLayouts } from "@/lib/workflow/craft/keep-craft-layouts";
import { startCraft } from "@/lib/workflow/craft/start-craft";
import { command } from "../_server/action";

export const keepCraftLayoutsAction = command(keepCraftLayouts);
export const startCraftAction = command(startCraft);
