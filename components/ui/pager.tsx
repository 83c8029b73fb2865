import { ChevronLeft, ChevronRight } from "lucide-react";
import { ButtonLink } from "./button";

interface Props {
  /** "round" or "analysis"; also the query parameter. */
  noun: string;
  previous: number | undefined;
  next: number | undefined;
}

export function Pager({ noun, previous, next }: Props) {
  return (
    <>
      {previous && (
        <ButtonLink href={`?${noun}=${previous}`} tone="quiet" className="capitalize">
          <ChevronLeft /> {noun} {previous}
        </ButtonLink>
      )}
      {next && (
        <ButtonLink href={`?${noun}=${next}`} tone="quiet" className="capitalize">
          {noun} {next} <ChevronRight />
        </ButtonLink>
      )}
    </>
  );
}
