import { craftCommand } from "./plans/craft";
import { readCommand } from "./plans/read";
import { rankCommand } from "./rank/rank";
import { settleCommand } from "./rank/settle";
import { generateCommand } from "./search/generate";
import { solveCommand } from "./search/solve";
import { verifyCommand } from "./verify";

/** The commands that need no server and no database. */
export const FILE_COMMANDS = [
  rankCommand,
  settleCommand,
  readCommand,
  craftCommand,
  generateCommand,
  solveCommand,
  verifyCommand,
];
