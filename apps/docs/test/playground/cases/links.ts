import { expect, test } from "vitest";
import { eventually, visit } from "../harness.js";
import { example, linkTo } from "../inputs.js";

export function links() {
  test("a copied link brings back the instance, the goal and the settings", async () => {
    const app = await visit(linkTo(example("section-3-1.json")), {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await app.field("Id of service 1").fill("größe 🙂");
    await app.field("Latency at most").fill("7/3");
    await app.menu("Shape").selectOption("chain");
    await app.menu("Algorithm").selectOption("chain-search");
    await app.menu("Time limit").selectOption("3");
    expect(new URL(app.page.url()).hash).toBe("");
    await app.button("Copy a link").click();
    await app.shows("The link is copied");

    const other = await visit(new URL(await app.page.evaluate(() => navigator.clipboard.readText())).hash);
    expect(await other.download("Instance")).toEqual(await app.download("Instance"));
    await eventually(() => other.menu("Algorithm").inputValue()).toBe("chain-search");
    await eventually(() => other.menu("Time limit").inputValue()).toBe("3");
  });

  test("a broken or hostile link gives a message, and the page goes on working", async () => {
    const app = await visit("#instance=%E0%A4%A");
    await app.shows("damaged or cut short");
    await app.verdict("Optimal");
    const good = example("section-3-1.json");
    const service = { id: "a", cost: 1, selectivity: 1 };
    for (const [fragment, message] of [
      [linkTo(" ".repeat(30e6)), "more than a link may"],
      [linkTo(good).slice(0, -20), "damaged or cut short"],
      [linkTo(good, "algorithm=<img src=x>&"), 'no algorithm named "<img src=x>"'],
      [linkTo(JSON.stringify({ services: [{ ...service, cost: "1e999999999" }] })), "services[0].cost"],
      [linkTo(JSON.stringify({ services: [{ ...service, id: { toString: 1 } }] })), "services[0].id"],
      [linkTo(JSON.stringify({ version: 2, services: [service] })), "version"],
    ]) {
      await app.page.evaluate((hash) => location.assign(hash), fragment);
      await app.page.getByRole("alert").getByText(message).waitFor();
    }
    await eventually(() => app.field("Id of service 1").inputValue()).toBe("read-warc");
    await app.solve();
  });
}
