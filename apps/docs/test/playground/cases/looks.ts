import { expect, test } from "vitest";
import { eventually, visit } from "../harness.js";
import { linkTo } from "../inputs.js";

export function looks() {
  test("at phone width, no view is wider than the screen, even with long ids and extreme numbers", async () => {
    const services = ["a", "b", "c"].map((letter, i) => ({
      id: letter.repeat(300),
      cost: `1e${400 + i}`,
      selectivity: 0.01,
    }));
    const instance = { name: "n".repeat(300), services };
    const app = await visit(linkTo(JSON.stringify(instance)), { viewport: { width: 340, height: 700 } });
    const expectToFit = async () => expect(await app.page.evaluate("document.documentElement.scrollWidth")).toBe(340);
    await app.solve();
    await app.figure("Period", "1e+400");
    for (const view of ["Table", "Timeline", "Graph"]) {
      await app.field(view).check();
      await expectToFit();
    }
    await app.button("Find the Pareto front").click();
    await app.verdict("Complete");
    await expectToFit();
    await app.field("Reduce an RN3DM vector").check();
    await app.verdict("Yes");
    await expectToFit();
  });

  test("the graph follows the theme", async () => {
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
