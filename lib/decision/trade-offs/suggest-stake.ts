import type { Stake } from "./questions";

/** Round amounts to ask about: a twentieth of `size` to lose, and a fiftieth to gain. `size` is a typical value. */
export function suggestStake(name: string, size: number): Stake {
  const share = (parts: number) => Number(((Math.abs(size) || 100) / parts).toPrecision(1));
  return { name, loss: share(20), firstGain: share(50) };
}
