import { createRequire } from "node:module";
import { createCanvas, GlobalFonts } from "@napi-rs/canvas";
import sharp from "sharp";
import { invalidAt } from "@/lib/common/errors";
import type { DrawingRead, Layer } from "@/lib/formats/drawings/drawing";
import { isCadFile } from "@/lib/formats/drawings/dxf/records";
import { paintDrawing, viewOf } from "@/lib/formats/drawings/paint-drawing";
import { grown, longerSide } from "@/lib/formats/drawings/polygons";
import { readDrawing } from "@/lib/formats/drawings/read-drawing";
import { traceHall, type Tracing } from "@/lib/formats/drawings/trace-hall";
import type { Source } from "@/lib/formats/source";
import { boundsOf, overlapOf, scaledBox } from "@/lib/layout/hall/boxes";
import { wholeBox } from "@/lib/layout/hall/hall";
import type { Box } from "@/lib/record/hall";
import { PICTURE_LIMITS } from "./decode-image";
import { type PictureRead, readPicture, typeOfPicture } from "./read-picture";

/** A DXF as its lines and parts, or else a picture or a PDF as its pixels. */
export async function openBackground(
  source: Source,
): Promise<DrawingRead & { image?: PictureRead["image"] }> {
  if (isCadFile(source)) return readDrawing(source);
  if (!typeOfPicture(source))
    throw invalidAt(
      source.name,
      "this is no drawing that can be read. Use a DXF, PNG, JPEG, WebP or PDF file.",
    );
  const { image, warnings } = await readPicture(source);
  const box = await inkOf(image);
  return { box, layers: [], parts: [], scale: null, toCad: null, exportedName: null, warnings, image };
}

/** A sheet's blank margin is no part of the hall. */
async function inkOf(image: PictureRead["image"]): Promise<Box> {
  if (Math.min(image.width, image.height) < 3) return wholeBox(image);
  const { info } = await sharp(image.bytes)
    .greyscale()
    .trim({ background: "white", threshold: 40, lineArt: true })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { trimOffsetLeft = 0, trimOffsetTop = 0, width, height } = info;
  return { x: Math.abs(trimOffsetLeft), y: Math.abs(trimOffsetTop), width, height };
}

interface BackgroundOrder extends Tracing {
  source: Source;
  /** Those to show. Left out, they are the ones that the CAD program showed. */
  layers?: string[];
}

/** The hall that the taken parts make, and a picture of the drawing. `view` is the part of it that the picture shows. */
export async function traceBackground({ source, layers: names, ...tracing }: BackgroundOrder) {
  const drawing = await openBackground(source);
  const { box, toCad, exportedName, image } = drawing;
  if (image) return { traced: null, image, view: wholeBox(image), box, toCad, exportedName };

  const layers = drawing.layers.filter(({ name, isOn }) => names?.includes(name) ?? isOn);
  if (layers.length === 0) throw invalidAt(source.name, "no layer is chosen. Choose at least one.");
  const traced = traceHall(drawing, tracing);
  let view = viewOf({ box, layers });
  if (traced?.outline) {
    // The picture has only so many pixels, and the site around the hall shouldn't get them.
    const hall = { ...scaledBox({ ...traced, x: 0, y: 0 }, tracing.scale), ...traced.corner };
    view = overlapOf(boundsOf([view, hall]), grown(hall, longerSide(hall) / 10));
  }
  const drawn = await drawLayers(layers, view);
  return { traced, image: drawn, view, box: boundsOf(layers.map(({ box }) => box)), toCad, exportedName };
}

const { resolve } = createRequire(import.meta.url);

/** The app's own, since a server may have none. The last two are slow to unpack, and few drawings need them. */
const FONTS: [family: string, file: string, letters: RegExp][] = [
  ["NotoSans", "@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf", /./],
  ["SourceHanSansCN", "@librescore/fonts/SourceHanSansCN.min.woff2", /[\u3000-\u9fff\uff00-\uffef]/],
  ["SourceHanSansKR", "@librescore/fonts/SourceHanSansKR.min.woff2", /\p{sc=Hangul}/u],
];

/** A part of a CAD drawing, on white, as large as pictures are kept. */
async function drawLayers(layers: Layer[], view: Box): Promise<PictureRead["image"]> {
  const text = layers.flatMap(({ labels }) => labels.flatMap(({ lines }) => lines)).join("");
  for (const [family, file, letters] of FONTS)
    if (letters.test(text) && !GlobalFonts.has(family)) GlobalFonts.registerFromPath(resolve(file), family);

  const scale = PICTURE_LIMITS.longestSide / longerSide(view);
  const [width, height] = [Math.round(view.width * scale) || 1, Math.round(view.height * scale) || 1];
  const brush = createCanvas(width, height).getContext("2d");
  brush.fillStyle = "white";
  brush.fillRect(0, 0, width, height);
  const fonts = FONTS.map(([family]) => family).join(", ");
  Array.from(paintDrawing(brush, layers, { view, pixelsWide: width, lineWidth: 3, fonts }));

  // With few greys, even a dense drawing packs quickly and without loss.
  const { data } = brush.getImageData(0, 0, width, height);
  const greys = new Uint8Array(width * height);
  for (let at = 0; at < greys.length; at++) greys[at] = data[4 * at]! | 31;
  const picture = sharp(greys, { raw: { width, height, channels: 1 } }).webp({
    lossless: true,
    effort: 0,
    quality: 1,
  });
  return { bytes: new Uint8Array(await picture.toBuffer()), mediaType: "image/webp", width, height };
}
