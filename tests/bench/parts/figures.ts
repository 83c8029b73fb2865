import { readFileSync } from "node:fs";

/** The first release, beside which figures are measured. */
export const RELEASE = "ccd95c9";

export const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];

export const shown = (value: number) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/** Prints a figure beside its target. A miss fails the run, after the other figures. */
export function report(what: string, figure: string, target?: string, isMet?: boolean): void {
  const verdict = target ? `  [target: ${target}] ${isMet ? "met" : "MISSED"}` : "";
  console.log(`${what.padEnd(46)} ${figure}${verdict}`);
  if (target && !isMet) process.exitCode = 1;
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Of this process, so that a busy machine doesn't count. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Empty where the system is not Linux, or the process has ended. */
function aboutProcess(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

/** The most that the process has ever held in memory, its threads included. NaN where that can't be told. */
export const peakMegabytes = (pid: number) =>
  (Number(/VmHWM:\s+(\d+)/.exec(aboutProcess(pid, "status"))?.[1]) * 1024) / 1e6;

export function reportPeakMemory(what: string, pid: number, most?: number): void {
  const megabytes = peakMegabytes(pid);
  if (!megabytes) report(what, "is measured on Linux only");
  else report(what, `${shown(megabytes)} MB`, most && `under ${most} MB`, megabytes < most);
}

function timeAt(pid: number, field: number): number {
  const [user = 0, system = 0] = aboutProcess(pid, "stat").split(") ").at(-1).split(" ").slice(field);
  return 10 * (Number(user) + Number(system));
}

export const cpuMs = (pid: number) => timeAt(pid, 11);

/** Of all that this process has started and that has ended, with whatever those started. */
export const childrenCpuMs = () => timeAt(process.pid, 13);
