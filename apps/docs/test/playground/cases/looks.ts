import { expect, test } from "vitest";
import { eventually, visit } from "../harness.js";
import { EVERY_KEY, linkTo } from "../inputs.js";

/** The text of whatever is wider or taller than the room that it has. It runs in the page. */
function cutOff(): string[] {
  const parts = document.querySelectorAll("main :is(textarea, th, td, .scrolls, .plan-graph)");
  const cut = [...parts].filter(
    (part) => part.scrollWidth > part.clientWidth + 1 || part.scrollHeight > part.clientHeight + 1,
  );
  const isWide = document.documentElement.scrollWidth > innerWidth;
  return [...cut.map((part) => part.ariaLabel ?? part.textContent), ...(isWide ? ["the page"] : [])];
}

export function looks() {
  test("at phone width, no cell is cut off and no view is wider than the screen, even with long ids and extreme numbers", async () => {
    const services = ["a", "b", "c"].map((letter, i) => ({
      id: letter.repeat(300),
      cost: `1e${400 + i}`,
      selectivity: 0.01,
    }));
    const instance = { name: "n".repeat(300), services };
    const app = await visit(linkTo(JSON.stringify(instance)), { viewport: { width: 340, height: 700 } });
    const expectToFit = () => eventually(() => app.page.evaluate(cutOff)).toEqual([]);
    await app.figure("Period", "1e+400");
    for (const view of ["Table", "Timeline", "Graph"]) {
      await app.field(view).check();
      await expectToFit();
    }
    await app.button("Find the Pareto front").click();
    await app.verdict("Complete");
    await expectToFit();
    await app.field("Puzzle").check();
    await app.verdict("Yes");
    await expectToFit();

    await app.field("Size a pipeline").check();
    await app.drop("all.json", JSON.stringify(EVERY_KEY).replaceAll("first", "a-long-name-".repeat(6)));
    await app.enter("Cost of service 1", "33834/34020");
    await app.field("The machines").waitFor();
    await app.field("Points of the curve").waitFor();
    await expectToFit();
    expect((await app.field("Result").boundingBox())?.y).toBeLessThan(700);
    await app.field("Picture").check();
    await expectToFit();
  });

  test.each([
    ["side by side", () => []],
    ["in two layers", (at) => (at >= 36 ? Array.from({ length: 36 }, (_, before) => `C${before}`) : [])],
    ["in a line", (at) => (at > 0 ? [`C${at - 1}`] : [])],
  ])("a graph of 40 services %s opens unclipped and legible", async (_, after) => {
    const services = Array.from({ length: 40 }, (_, at) => ({
      id: `C${at}`,
      cost: 1,
      selectivity: 1,
      after: after(at),
    }));
    const app = await visit(linkTo(JSON.stringify({ services, goal: { minimize: "latency" } })));
    await app.verdict("Optimal");
    const inside = () =>
      app.field("The plan as a graph").evaluate((frame) => {
        const { left, right, top, bottom } = frame.getBoundingClientRect();
        const boxes = [...frame.querySelectorAll(".stage")].map((stage) => stage.getBoundingClientRect());
        return boxes.filter(
          (box) => box.height > 30 && box.left >= left && box.right <= right && box.top >= top && box.bottom <= bottom,
        ).length;
      });
    await eventually(inside).toBe(40);
  });

  test("the picture follows the theme", async () => {
    const app = await visit("", { colorScheme: "dark" });
    const brightness = (selector) =>
      app.page
        .locator(`.plan-graph .stage ${selector}`)
        .first()
        .evaluate((element) => Number(getComputedStyle(element).fill.match(/\d+/g)?.[1]));
    await eventually(async () => (await brightness(".title")) - (await brightness(".box"))).toBeGreaterThan(150);
    await app.page.getByRole("switch").first().click();
    await eventually(async () => (await brightness(".box")) - (await brightness(".title"))).toBeGreaterThan(150);
  });
}
