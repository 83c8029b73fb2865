import { Document, renderToBuffer, View } from "@react-pdf/renderer";
import sharp from "sharp";
import { caseChapters } from "../business-case";
import { evidenceChapters } from "../chapters";
import { contrastChapter, rankingChapter } from "../chapters/ranking";
import { hasFigure } from "../findings";
import type { Report } from "../report";
import { ChapterView } from "./chapter-view";
import { FirstPage } from "./first-page";
import { loadFonts, MISSING, printable } from "./fonts";
import { type Pictures, PlanFigure } from "./plan-figure";
import { Hashes, Signatures } from "./record";
import { ReportPage, ROOM } from "./report-page";
import { Words } from "./words";

export interface PdfOrder {
  report: Report;
  /** Of the recommended layout and its rival, where they have no floor plan. */
  pictures: { hash: string; bytes: Uint8Array }[];
}

/** In pixels: about 300 to the inch across the page. */
const PICTURE_SIDE = 2000;
const SMALL_PLAN = { width: (ROOM.width - 16) / 2, height: 170 };

export async function renderPdf({ report, pictures: stored }: PdfOrder): Promise<Uint8Array<ArrayBuffer>> {
  await loadFonts(JSON.stringify(report));
  const pictures: Pictures = new Map();
  // Pictures are kept as WebP, which a PDF can't hold.
  for (const { hash, bytes } of stored) {
    const fitted = sharp(bytes).resize(PICTURE_SIDE, PICTURE_SIDE, {
      fit: "inside",
      withoutEnlargement: true,
    });
    pictures.set(hash, await fitted.jpeg({ quality: 92, chromaSubsampling: "4:4:4" }).toBuffer());
  }
  return new Uint8Array(await renderToBuffer(reportDocument(report, pictures)));
}

function reportDocument(report: Report, pictures: Pictures) {
  const contrast = contrastChapter(report);
  return (
    <Document
      title={`Decision report: ${report.project}`}
      creator="Layout Jury"
      language="en"
      creationDate={report.madeAt}
    >
      <ReportPage report={report}>
        <FirstPage report={report} pictures={pictures} />
      </ReportPage>
      <ReportPage report={report}>
        {caseChapters(report).map((chapter) => (
          <ChapterView key={chapter.title} {...chapter} />
        ))}
        {contrast && (
          <ChapterView {...contrast}>
            <SideBySide report={report} pictures={pictures} />
          </ChapterView>
        )}
        <ChapterView {...rankingChapter(report)} />
        <Signatures report={report} />
        {evidenceChapters(report).map((chapter) => (
          <ChapterView key={chapter.title} {...chapter} />
        ))}
        <Hashes report={report} />
        {lacksLetters(report) && (
          <Words size={8.5} muted style={{ marginTop: 12 }}>
            {`${MISSING} stands for a character that this PDF's fonts lack. The report's page in Layout Jury shows it.`}
          </Words>
        )}
      </ReportPage>
    </Document>
  );
}

function lacksLetters({
  project,
  request,
  analysis: { table, departments, panel, createdBy },
}: Report): boolean {
  return printable(JSON.stringify([project, request, table, departments, panel, createdBy])).includes(
    MISSING,
  );
}

function SideBySide({ report, pictures }: { report: Report; pictures: Pictures }) {
  const { recommended, rival } = report;
  if (!rival || !hasFigure(rival)) return null;
  return (
    <View style={{ flexDirection: "row", gap: 16, marginTop: 8 }}>
      {[recommended, rival].filter(hasFigure).map((placed) => (
        <View key={placed.layout} style={{ flex: 1, height: SMALL_PLAN.height + 50 }}>
          <Words
            size={8.5}
            bold
            style={{ marginBottom: 3, textAlign: "center", maxLines: 1, textOverflow: "ellipsis" }}
          >
            {placed.layout}
          </Words>
          <PlanFigure report={report} placed={placed} pictures={pictures} {...SMALL_PLAN} />
        </View>
      ))}
    </View>
  );
}
