import type { Failure, Outcome } from "@/lib/problem";

const STATUS: Record<Failure["code"], number> = {
  invalid: 400,
  "signed-out": 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  limited: 429,
  fault: 500,
};

export function jsonResponse(outcome: Outcome<unknown>): Response {
  return Response.json(outcome, { status: outcome.ok ? 200 : STATUS[outcome.code] });
}

/** An upload is only ever a download or an image, so nothing in it can run as this site. */
export function fileResponse(
  outcome: Outcome<{ name: string; mediaType: string; bytes: Uint8Array<ArrayBuffer> }>,
): Response {
  if (!outcome.ok) return jsonResponse(outcome);
  const { name, mediaType, bytes } = outcome.value;
  const encodedName = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return new Response(bytes, {
    headers: {
      "Content-Type": mediaType,
      "Content-Disposition": `attachment; filename*=UTF-8''${encodedName}`,
      "Content-Security-Policy": "default-src 'none'; sandbox",
      // A hash always names the same bytes, but the right to see them can end.
      "Cache-Control": "private, max-age=3600",
      Vary: "Cookie",
    },
  });
}
