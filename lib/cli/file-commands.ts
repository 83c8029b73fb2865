import { craftCommand } from "./craft";
import { rankCommand } from "./rank";
import { readCommand } from "./read";
import { verifyCommand } from "./verify";

/** The commands that need no server and no database. */
export const FILE_COMMANDS = [rankCommand, readCommand, craftCommand, verifyCommand];
