import { count } from "@/lib/common/wording";
import { centresOf, likelyPlace, type Routed } from "@/lib/layout/plant/routings";
import type { Match } from "@/lib/workflow/plant";
import { Button } from "../ui/button";
import { Disclosure } from "../ui/disclosure";
import { SelectField } from "../ui/form";
import { Notice } from "../ui/notice";

interface Place {
  code: string;
  name: string;
  isDock?: boolean;
}

/** Each work centre with the place that it has, or else the one that its name points to. */
export function proposedMatches({ routings, workCentres }: Routed, places: Place[]): Match[] {
  const codes = new Map(workCentres.map(({ name, code }) => [name, code]));
  return centresOf(routings).map((name) => {
    const code = codes.has(name) ? codes.get(name) : likelyPlace(name, places);
    return { name, place: code === undefined ? "later" : code === null ? "left out" : { code } };
  });
}

interface Props {
  routed: Routed;
  places: Place[];
  matches: Match[];
  onChange: (matches: Match[]) => void;
  /** Whether those that have a place are shown too, if no others are. */
  isOpen?: boolean;
}

const WORDS = {
  later: "Match it later",
  "left out": "Leave its steps out",
  new: "A new department",
} as const;

/** A department or dock to choose for each work centre. Those that had none come first. */
export function WorkCentres({ routed, places, matches, onChange, isOpen }: Props) {
  const settled = new Set(routed.workCentres.map(({ name }) => name));
  const [open, known] = [false, true].map((is) => matches.filter(({ name }) => settled.has(name) === is)) as [
    Match[],
    Match[],
  ];
  const waiting = matches.filter(({ place }) => place === "later");

  const fields = (some: Match[]) => (
    <div className="grid gap-3 sm:grid-cols-2 md:grid-cols-3">
      {some.map(({ name, place }) => (
        <SelectField
          key={name}
          label={name}
          value={typeof place === "string" ? place : `=${place.code}`}
          onChange={({ target: { value } }) => {
            const chosen = value.startsWith("=") ? { code: value.slice(1) } : (value as keyof typeof WORDS);
            onChange(matches.map((match) => (match.name === name ? { name, place: chosen } : match)));
          }}
        >
          {Object.entries(WORDS).map(
            ([value, words]) =>
              !(value === "later" && settled.has(name)) && (
                <option key={value} value={value}>
                  {words}
                </option>
              ),
          )}
          {places.map(({ code, name, isDock }) => (
            <option key={code} value={`=${code}`}>
              {isDock ? `${name} (dock)` : name}
            </option>
          ))}
        </SelectField>
      ))}
    </div>
  );
  const folded = (summary: string, some: Match[], isShown?: boolean) =>
    some.length > 0 && (
      <Disclosure summary={summary} open={isShown}>
        {fields(some)}
      </Disclosure>
    );

  return (
    <>
      {folded(
        places.length > 0
          ? `Check where ${count(open.length, "work centre lies", "work centres lie")}; several may share a department`
          : count(open.length, "work centre"),
        open,
        places.length > 0,
      )}
      {waiting.length > 0 && (
        <Notice status="warn">
          <p>
            There are no flows until every work centre has a place, and {count(waiting.length, "has", "have")}{" "}
            none. Each finds its place when you add a department or a dock of its name, by hand or from a file
            or the drawing.
          </p>
          <Button
            size="small"
            onClick={() =>
              onChange(matches.map((match) => (match.place === "later" ? { ...match, place: "new" } : match)))
            }
          >
            Or make {waiting.length === 1 ? "it a new department" : "them new departments"}
          </Button>
        </Notice>
      )}
      {folded(
        count(known.length, "work centre has its place", "work centres have their places"),
        known,
        isOpen && open.length === 0,
      )}
    </>
  );
}
