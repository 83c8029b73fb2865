import { describe, expect, test } from "vitest";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";
import { answerTradeOff } from "@/lib/workflow/generation/answer-trade-off";
import { beginTradeOffs } from "@/lib/workflow/generation/begin-trade-offs";
import { reopenTradeOff } from "@/lib/workflow/generation/reopen-trade-off";
import { setUpGenerator } from "@/lib/workflow/generation/set-up-generator";
import { viewCriteriaTradeOffs } from "@/lib/workflow/generation/view-criteria-trade-offs";
import { viewGenerator } from "@/lib/workflow/generation/view-generator";
import { importMeasures } from "@/lib/workflow/layouts/import-measures";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { example, exampleProject, near, project } from "../../../support/generating";
import { rank, textFile } from "../../../support/world";

describe("the trade-off questions", () => {
  const about = "layouts";
  async function asking() {
    const world = await example("four-objectives", "trade-offs");
    const progress = async () => (await world.call(viewGenerator, { generator: "trade-offs" })).questions;
    const answer = async (...answers) => {
      for (const answer of answers)
        await world.call(answerTradeOff, { about, answered: (await progress()).answered, answer });
      return progress();
    };
    return { ...world, progress, answer };
  }

  test("double and halve as published, go back a step, and refuse an answer from a page that is behind", async () => {
    const { call, progress, answer, expected, generate } = await asking();
    await call(beginTradeOffs, { about });
    const offers = [];
    for (const given of expected.questions.answers) {
      offers.push((await progress()).question.gain);
      await answer(given);
    }
    expect(offers).toEqual(expected.questions.offers);
    await expect(call(answerTradeOff, { about, answered: 3, answer: "equal" })).rejects.toThrow("moved on");
    await expect(generate("trade-offs")).rejects.toThrow("Answer the trade-off questions first");
    await call(reopenTradeOff, { about, answered: 4 });
    expect((await progress()).question).toMatchObject({ pair: 0, gain: 7 });
  });

  test("send the lead back to the pair that fits least, and leave the others settled", async () => {
    const { call, progress, answer, generate, questions } = await asking();
    await call(reopenTradeOff, { about, answered: questions.answered, pair: 1 });
    const { review } = await answer(...Array(7).fill("basis"), "equal");
    expect(review.misfit).toBe(1);

    // The first objective beats the second, which beats the third, which beats the first.
    await call(beginTradeOffs, { about, amounts: Array(4).fill({ loss: 4, firstGain: 4 }) });
    const [more, less] = [
      ["offer", "offer", "equal"],
      ["basis", "basis", "equal"],
    ];
    const circular = await answer(...more, ...less, "offer", "equal", ...more, "equal", "equal");
    expect(circular.review.verdict).toBe("ask-again");
    await expect(generate("trade-offs")).rejects.toThrow("contradict each other");
    await call(reopenTradeOff, { about, answered: circular.answered, pair: 3 });
    expect(await progress()).toMatchObject({ question: { pair: 3, asked: [] }, settled: { length: 5 } });
  });

  test("start from the optimum at equal weights, weigh real areas too, and lapse when an objective goes", async () => {
    const { call, generate, expected, setUps, progress } = await asking();
    const setUp = { ...setUps["real-areas"], minimise: "trade-offs" };
    await call(setUpGenerator, { generator: { name: "real-areas", setUp } });
    expect((await generate("real-areas")).run).toMatchObject({
      objectiveName: "Weighted score",
      settings: expect.stringContaining("Workflow at weight 0.3232"),
    });

    const { questions } = await generate("trade-offs", { newBasis: true, seconds: 5 });
    expect(questions.answered).toBe(0);
    expect(questions.subjects.reduce((sum, { basis }) => sum + basis / 4, 0)).toBeCloseTo(
      expected.basis.optimumAtEqualWeights,
      6,
    );

    const fewer = { ...setUps["trade-offs"], objectives: setUps["trade-offs"].objectives.slice(1) };
    await call(setUpGenerator, { generator: { name: "trade-offs", setUp: fewer } });
    expect(await progress()).toBeNull();
  });

  test("about ratings stay on the scale, and wait for an open round to close", async () => {
    const { call } = await exampleProject("plant-study");
    await call(beginTradeOffs, { about: "criteria" });
    for (let answered = 0; answered < 4; answered++)
      await call(answerTradeOff, { about: "criteria", answered, answer: "basis" });
    const { settled, subjects } = (await call(viewCriteriaTradeOffs)).questions;
    expect(settled).toMatchObject([{ settledBy: "limit", gain: expect.closeTo(1 - subjects[1].basis, 9) }]);

    await call(openRound);
    expect(await call(viewCriteriaTradeOffs)).toMatchObject({
      questions: null,
      obstacle: expect.stringContaining("still open"),
    });
  });

  test("give a ranking its weights, which a check of the project computes again", async () => {
    const world = await project();
    const { call } = world;
    expect((await call(viewCriteriaTradeOffs)).obstacle).toContain("at least two layouts");
    const source = textFile("Layout,Cost,Output\nP,1000,10\nQ,1200,19\nR,1500,20");
    await call(importMeasures, { source, directions: { Cost: "cost", Output: "benefit" } });
    await call(beginTradeOffs, { about: "criteria" });
    // 100 more cost is not worth 2 more output, and is even with 4: the ranges are worth 500 and 250.
    for (const [answered, answer] of ["basis", "equal"].entries())
      await call(answerTradeOff, { about: "criteria", answered, answer });

    const { weighting, questions } = await call(viewCriteriaTradeOffs);
    expect(weighting).toEqual({
      source: "trade-offs",
      trades: [{ a: "Cost", b: "Output", loss: 100, gain: 4 }],
    });
    await rank(world, { model: "weighted-sum", weighting });
    const { weights, ranking } = await call(viewAnalysis);
    expect(weights.map(({ weight }) => weight)).toEqual(near([2 / 3, 1 / 3], 12));
    expect(questions.review.weights).toEqual(near([2 / 3, 1 / 3], 12));
    expect(ranking.map(({ layout }) => layout)).toEqual(["Q", "P", "R"]);
    expect(await call(verifyProject)).toMatchObject({ ok: true });
  });
});
