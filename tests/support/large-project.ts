import { encode } from "next-auth/jwt";
import { io } from "socket.io-client";
import { seededRandom } from "@/lib/common/random";
import { evenPlan } from "@/lib/layout/plan/grid";
import { seatCookie, sessionCookie } from "@/lib/platform/auth/cookies";
import { closeDatabase, db } from "@/lib/platform/database/client";
import { packPlan } from "@/lib/record/floor-plan";
import { changeProject } from "@/lib/workflow/core/change";
import { addCriterion } from "@/lib/workflow/criteria/add-criterion";
import { addLayouts } from "@/lib/workflow/layouts/internal/write-layouts";
import { editHall } from "@/lib/workflow/plant/edit-hall";
import { createProject } from "@/lib/workflow/projects/create-project";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { invite, newAccount } from "./world";

export const SECRET = "a secret that only the tests ever use";

/** Points this process's use cases at a server's database. Returns the way back. */
export function shareSettings(settings: Record<string, string>) {
  const before = Object.keys(settings).map((name) => [name, process.env[name]]);
  Object.assign(process.env, settings);
  return async () => {
    await closeDatabase();
    for (const [name, value] of before) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  };
}

const numbered = (word, length) => Array.from({ length }, (_, n) => `${word} ${n + 1}`);

/** A made-up project in an open round. Each layout has twelve departments, and each person a `cookie`. */
export async function largeProject(
  size: { layouts: number; criteria: number; designers: number },
  hall = null,
) {
  const lead = await newAccount("The lead");
  const { projectId } = await createProject(lead, { name: "Made-up plant" });
  const random = seededRandom(1);
  const layouts = await changeProject(lead, projectId, "lead", (change) =>
    addLayouts(
      change,
      numbered("Layout", size.layouts).map((name) => ({ name, origin: "Made up", plan: madeUpPlan(random) })),
      null,
    ),
  );
  if (hall) await editHall(lead, { projectId, hall });
  for (const name of numbered("Criterion", size.criteria))
    await addCriterion(lead, { projectId, name, kind: "rated", direction: "benefit" });
  const criteria = await db().criterion.findMany({ where: { projectId }, orderBy: { position: "asc" } });

  const designers = await invite({ lead, projectId }, numbered("Designer", size.designers).join("\n"));
  // In place of hundreds of presses on Start.
  await db().link.updateMany({ where: { member: { projectId } }, data: { usedAt: new Date() } });

  const session = await encode({ token: { sub: lead.sessionId }, secret: SECRET });
  return {
    projectId,
    ...(await openRound(lead, { projectId })),
    lead: { ...lead, cookie: { name: sessionCookie().name, value: session } },
    designers: designers.map((designer) => ({
      ...designer,
      cookie: { name: seatCookie(designer.memberId).name, value: designer.token },
    })),
    cells: layouts.flatMap((layout) => criteria.map(({ id }) => ({ subjectId: layout.id, criterionId: id }))),
  };
}

export const cookieHeader = (...people) =>
  people.map(({ cookie }) => `${cookie.name}=${cookie.value}`).join("; ");

/** A page in a browser context of the person's own. */
export async function pageOf(browser, url, { cookie }, options = {}) {
  const context = await browser.newContext({ baseURL: url, ...options });
  await context.addCookies([{ ...cookie, url }]);
  return context.newPage();
}

export async function socketOf(url, auth, person) {
  const socket = io(url, {
    transports: ["websocket"],
    forceNew: true,
    reconnection: false,
    auth,
    extraHeaders: { cookie: cookieHeader(person) },
  });
  await new Promise((resolve, reject) => socket.once("connect", resolve).once("connect_error", reject));
  return socket;
}

function madeUpPlan(random) {
  const codes = [..."ABCDEFGHIJKL"]
    .map((code) => ({ code, place: random() }))
    .sort((a, b) => a.place - b.place);
  const grid = Array.from({ length: 12 }, (_, row) =>
    Array.from({ length: 20 }, (_, column) => codes[4 * Math.floor(row / 4) + Math.floor(column / 5)].code),
  );
  return packPlan(evenPlan(grid));
}
