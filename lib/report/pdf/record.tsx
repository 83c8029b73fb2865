import { Text, View } from "@react-pdf/renderer";
import { COLOURS } from "@/lib/layout/drawing/colours";
import { aboutSignature, hashes, HASHES_LEAD, outcomeWords } from "../outcome";
import type { Report } from "../report";
import { Heading } from "./chapter-view";
import { inUtc, Words } from "./words";

export function Signatures({ report }: { report: Report }) {
  const { request, recommended } = report;
  const { title, text } = outcomeWords(report);
  return (
    <>
      <View wrap={false}>
        <Heading title="Request and signatures" lead={`${title}. ${text}`} />
        <Statement
          words={`Request to approve ${recommended.layout}`}
          comment={request.reason}
          by={`Sent by ${request.submittedByName}, ${inUtc(request.submittedAt)}.`}
        />
      </View>
      {request.signatures.map(({ name, email, meaning, comment, signedAt, ...rest }, index) => (
        <Statement
          key={index}
          words={meaning}
          comment={comment}
          by={`Signed by ${name} (${email}), ${inUtc(signedAt)}.${aboutSignature(rest)}`}
        />
      ))}
    </>
  );
}

/** Up to this many lines, a comment keeps its line breaks. With more, it could be taller than a page. */
const MOST_LINES = 15;

function Statement({ words, comment, by }: { words: string; comment: string; by: string }) {
  const quoted = comment.split("\n").length > MOST_LINES ? comment.replace(/\s+/g, " ") : comment;
  return (
    <View
      wrap={false}
      style={{
        marginTop: 7,
        padding: 9,
        gap: 3,
        borderWidth: 0.5,
        borderColor: COLOURS.edge,
      }}
    >
      <Words bold>{words}</Words>
      {quoted !== "" && <Words>{`“${quoted}”`}</Words>}
      <Words size={8.5} muted>
        {by}
      </Words>
    </View>
  );
}

export function Hashes({ report }: { report: Report }) {
  return (
    <View wrap={false}>
      <Heading title="Hashes" lead={HASHES_LEAD} />
      {hashes(report).map(({ title, hash }) => (
        <View key={title} style={{ marginTop: 6 }}>
          <Words size={8.5} muted>
            {title}
          </Words>
          <Text style={{ fontSize: 9, color: COLOURS.ink, letterSpacing: 0.4 }}>{hash}</Text>
        </View>
      ))}
    </View>
  );
}
