import type { Founding } from "../found-project";

export interface Example {
  title: string;
  /** What the home page says of it. */
  offer: string;
  description: string;
  fill: (change: Founding) => Promise<void>;
}
