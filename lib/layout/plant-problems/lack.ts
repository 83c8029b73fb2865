import { Problem } from "@/lib/problem";
import type { Purpose } from "./purposes";

/** Something that a generator needs, and where the lead adds it: under Plant, or in a generator's set-up. */
export class Lack extends Problem {
  constructor(
    message: string,
    readonly where: "plant" | Purpose,
  ) {
    super("conflict", message);
  }
}
