import { expect, test } from "vitest";
import { eventually, visit } from "../harness.js";
import { example, linkTo } from "../inputs.js";

export function drafts() {
  test("a draft outlasts a reload, faults and all, and a look at a link or an example", async () => {
    const app = await visit();
    const home = app.page.url();
    await app.field("Throughput (document/s)").fill("2000");
    await app.field("gpu of pool 2").fill("some");
    await app.menu("Time limit").selectOption("30");
    await app.page.reload();
    await app.shows('"some" is not a number');
    expect(await app.menu("Time limit").inputValue()).toBe("30");
    await app.field("gpu of pool 2").fill("2");

    await app.page.goto(home + linkTo(example("section-3-1.json")));
    await app.figure("Period", "1");
    await app.menu("Example").selectOption("section-3-2");
    await app.field("Id of service 4").waitFor();
    await app.page.goto(home);
    await app.figure("Price", "16.7");
    expect(await app.field("gpu of pool 2").inputValue()).toBe("2");
  });

  test("a damaged draft is passed over, and one that cannot be kept is said to be", async () => {
    const app = await visit();
    await app.field("Cost of service 1").fill("7");
    await app.page.evaluate(() => {
      const key = Object.keys(sessionStorage).find((name) => name.includes("draft")) as string;
      sessionStorage.setItem(key, '{"sheet":{"services":7}}');
    });
    await app.page.reload();
    await eventually(() => app.field("Cost of service 1").inputValue()).toBe("0.97");
    await app.page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await app.field("Cost of service 1").fill("7");
    await app.shows("a reload would lose it");
  });
}
