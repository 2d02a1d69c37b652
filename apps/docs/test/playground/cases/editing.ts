import { expect, test } from "vitest";
import { eventually, visit } from "../harness.js";
import { example, linkTo } from "../inputs.js";

const MARKUP = `</text><img src=x onerror="window.ran=1"><script>window.ran=1</script>{{ 1+1 }}, a|b &amp;`;

export function editing() {
  test("an error stands at its cell, and blocks solving until it is fixed", async () => {
    const app = await visit(linkTo(example("section-3-1.json")));
    const mistakes = [
      ["Cost of service 2", "-4", "4", "must be at least 0"],
      ["After of service 3", "C1, C9", "C1", 'no service has the id "C9"'],
      ["Count of server 1", "two", "1", '"two"'],
      ["Latency at most", "soon", "", "is not a number"],
    ];
    for (const [label, wrong] of mistakes) await app.field(label).fill(wrong);
    await app.shows("Fix 4 errors first");
    await eventually(() => app.button("Solve").isDisabled()).toBe(true);
    for (const [label, , , message] of mistakes) {
      const described = await app.field(label).getAttribute("aria-describedby");
      await eventually(() => app.page.locator(`[id="${described}"]`).textContent()).toContain(message);
    }
    for (const [label, , right] of mistakes) await app.field(label).fill(right);
    await app.solve();

    await app.button("Add a service").click();
    await app.shows("4 services need 4 servers");
  });

  test("the keyboard alone edits and adds, and Enter in a cell solves", async () => {
    const app = await visit(linkTo("id,cost,selectivity\nonly,6,1/2"));
    const { keyboard } = app.page;
    const tabTo = async (target) => {
      for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(50);
        await keyboard.press("Tab");
      }
    };
    await tabTo(app.button("Add a service"));
    await keyboard.press("Enter");
    await keyboard.type("cheap");
    await keyboard.press("Tab");
    await keyboard.press("ArrowUp");
    await keyboard.type("8");
    await keyboard.press("Enter");
    await app.figure("Period", "4");
    expect(await app.field("Cost of service 1").inputValue()).toBe("8");
    await tabTo(app.field("Graph"));
    await keyboard.press("ArrowRight");
    await app.field("The timeline of one batch").getByText("cheap").waitFor();
  });

  test("an id that holds markup stays text, and the precedences follow it", async () => {
    const app = await visit(linkTo(example("section-3-2.json")));
    await app.field("Id of service 1").fill("");
    await app.field("Id of service 1").fill(MARKUP);
    await app.solve();
    await eventually(() => app.page.locator(".plan-graph .stage .title").allTextContents()).toContain(MARKUP);
    for (const view of ["Timeline", "Table"]) {
      await app.field(view).check();
      await eventually(() => app.page.getByRole("rowheader").allTextContents()).toContain(MARKUP);
    }
    expect(JSON.parse((await app.download("Instance")).text).services[1].after).toEqual([MARKUP]);
    expect((await app.download("Picture (SVG)")).text).not.toMatch(/<img|<script/);
    await app.field("Id of service 4").fill(MARKUP);
    await app.shows("is used twice");
    await app.field("Id of service 4").fill("last");

    await app.field("Size a pipeline").check();
    await app.button("Add a pool").click();
    await app.field("Id of pool 1").fill(MARKUP);
    await app.field("Prices are in").fill(MARKUP);
    await app.enter("Price of pool 1", "2");
    await app.figure("Price", "8");
    await app.field("Tables").check();
    await eventually(() => app.field("The machines").textContent()).toContain(MARKUP);
    await app.field("Picture").check();
    await eventually(() => app.page.locator(".plan-graph .stage").first().textContent()).toContain("</text><img");
    await eventually(() => app.page.locator("main :is(img, script)").count()).toBe(0);
    expect(await app.page.evaluate("window.ran")).toBeUndefined();
  });
}
