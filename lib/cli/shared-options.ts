import { Option } from "commander";

/** For an option that lists names. Otherwise a second --cost would quietly replace the first. */
export const append = (names: string, earlier?: string) => (earlier ? `${earlier},${names}` : names);

export const decimalOption = () =>
  new Option("--decimal <mark>", "the decimal mark, where 1,234 could mean either").choices([
    "point",
    "comma",
  ]);
