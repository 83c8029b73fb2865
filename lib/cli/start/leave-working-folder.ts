import { readDataDir } from "@/lib/platform/config";
import { packageRoot } from "./package-root";

/**
 * Next looks for its build in the working folder. The job queue's library looks there for settings as it loads, and
 * fails if it may not, as when root runs a command as the server's user from root's home.
 */
export function leaveWorkingFolder(): void {
  process.env.DATA_DIR = readDataDir();
  process.chdir(packageRoot());
}
