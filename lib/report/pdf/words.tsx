import { type Styles, Text } from "@react-pdf/renderer";
import { COLOURS } from "@/lib/layout/drawing/colours";
import { BOLD, printable } from "./fonts";

interface Props {
  size?: number;
  bold?: boolean;
  muted?: boolean;
  style?: Styles[string];
  children: string;
}

/** All running text goes through here, so that all of it is printable. */
export function Words({ size = 9.5, bold, muted, style, children }: Props) {
  return (
    <Text
      style={{
        fontSize: size,
        lineHeight: size > 12 ? 1.25 : 1.4,
        fontWeight: bold ? BOLD : undefined,
        color: muted ? COLOURS.muted : COLOURS.ink,
        ...style,
      }}
    >
      {printable(children)}
    </Text>
  );
}

/** A PDF travels, so its times are in one zone that it names. */
export function inUtc(at: Date): string {
  const day = at.toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
  return `${day}, ${at.toISOString().slice(11, 19)}\u00a0UTC`;
}
