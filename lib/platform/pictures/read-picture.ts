import sharp from "sharp";
import { invalidAt } from "@/lib/common/errors";
import { checkFileSize, type Source } from "@/lib/formats/source";
import { decodeImage } from "./decode-image";

export interface PictureRead {
  original: PictureType;
  image: { bytes: Uint8Array; mediaType: "image/webp"; width: number; height: number };
  warnings: string[];
}

/** Past this, a picture is a photograph or a scan, whose noise isn't worth keeping exactly. */
const LARGEST_LOSSLESS = 2 * 2 ** 20;

/** A picture or a PDF's first page, drawn anew as WebP: upright, on white, and without metadata. */
export async function readPicture(source: Source): Promise<PictureRead> {
  checkFileSize(source.name, source.bytes.length);
  const original = pictureType(source);
  // Loaded on demand: the PDF library is large, and sets globals.
  const read = original === "application/pdf" ? (await import("./draw-pdf")).drawPdf : decodeImage;
  const { pixels, warnings } = await read(source);
  const { data, width, height, channels } = pixels;
  const raw = () => sharp(data, { raw: { width, height, channels } }).removeAlpha();

  // Lossy coding blurs thin coloured lines, and drawings are smaller without it anyway.
  const exact = original === "image/jpeg" ? null : await raw().webp({ lossless: true, effort: 1 }).toBuffer();
  const bytes =
    exact && exact.length <= LARGEST_LOSSLESS
      ? exact
      : await raw().webp({ quality: 90, smartSubsample: true, effort: 2 }).toBuffer();
  return {
    original,
    image: { bytes: new Uint8Array(bytes), mediaType: "image/webp", width, height },
    warnings,
  };
}

type PictureType = "image/png" | "image/jpeg" | "image/webp" | "application/pdf";

const OPENINGS: [PictureType, RegExp][] = [
  ["image/png", /^\x89PNG\r\n/],
  ["image/jpeg", /^\xff\xd8\xff/],
  ["image/webp", /^RIFF.{4}WEBP/s],
  // Scanners and mail programs may put a few bytes first.
  ["application/pdf", /^[^<]*%PDF-\d/],
];
const ADVICE = "Use a PNG, JPEG, WebP or PDF file.";

const openingOf = ({ bytes }: Source) => Buffer.from(bytes.subarray(0, 1024)).toString("latin1");

/** Told from the first bytes, so that no other format ever reaches a decoder. */
export function typeOfPicture(source: Source): PictureType | undefined {
  return OPENINGS.find(([, pattern]) => pattern.test(openingOf(source)))?.[0];
}

function pictureType(source: Source): PictureType {
  const [{ name }, opening, type] = [source, openingOf(source), typeOfPicture(source)];
  if (type) return type;
  if (/<svg\b/i.test(opening)) throw invalidAt(name, `SVG isn't taken, since it can hold scripts. ${ADVICE}`);
  throw invalidAt(
    name,
    `${opening === "" ? "there is nothing in it" : "this is not a picture that can be read"}. ${ADVICE}`,
  );
}
