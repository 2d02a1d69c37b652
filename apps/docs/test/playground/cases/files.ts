import { test } from "vitest";
import { eventually, visit } from "../harness.js";
import { example, linkTo, weakFilters } from "../inputs.js";

export function files() {
  test("pasted text is read, and a bad file leaves the sheet as it was", async () => {
    const app = await visit();
    await app.button("Paste text").click();
    await app.page.locator("textarea").fill("services:\n  - { id: pasted, cost: 3, selectivity: 40% }");
    await app.button("Read the text").click();
    await app.shows("Read 1 service from the pasted text");

    await app.drop("bad.csv", "id,cost,selectivity\na,1,1\nb,dear,1");
    await app.shows('bad.csv, line 3, cost: "dear" is not a number');
    await app.drop("bad.json", JSON.stringify({ services: [{ id: "a" }], servers: [{ id: "s", speed: 1 }] }));
    await app.shows("Could not open bad.json");
    await eventually(() => app.field("Id of service 1").inputValue()).toBe("pasted");
  });

  test("a batch, a list of servers and a plan are each taken for what they are", async () => {
    const app = await visit(linkTo(example("section-3-2.json")));
    const lines = ["section-3-2.json", "section-3-1.json"].map((name) => JSON.stringify(JSON.parse(example(name))));
    await app.drop("batch.jsonl", lines.join("\n"));
    await app.menu("Instance of the batch").selectOption({ index: 1 });
    await app.shows("Read 3 services");
    await app.drop("servers.csv", "id,speed,count\nbig,2,3");
    await eventually(() => app.field("Id of server 1").inputValue()).toBe("big");
    await app.drop("plan.csv", "service,servers,after\nC1,big,\nC2,big,\nC3,big,");
    await app.figure("Period", "5");
  });

  test("a long trace is imported, and its steps can be freed", async () => {
    const rows = Array.from({ length: 40_000 }, (_, item) => `${item},dear,1,8\n${item},cheap,${item % 2},1`);
    const app = await visit(linkTo(example("section-3-1.json")));
    const buffer = Buffer.from(`item,filter,passed,seconds\n${rows.join("\n")}`);
    await app.page.setInputFiles("input[type=file]", { name: "trace.csv", mimeType: "text/csv", buffer });
    await app.shows("Read 2 measured steps");
    await app.solve();
    await app.figure("Period", "8");
    await app.page.getByLabel("may run in any order").check();
    await app.shows("Every step is freed");
    await app.solve();
    await app.figure("Period", "4");
  });

  test("10,000 services are edited and solved in a small document", async () => {
    const app = await visit(linkTo(example("section-3-1.json")));
    await app.drop("large.json", JSON.stringify({ services: weakFilters(10_000).services }));
    await app.button("Last services").click();
    await app.field("Cost of service 10000").fill("?");
    await app.button("First services").click();
    await app.button("Go to the first").click();
    await app.page.keyboard.type("5");
    await app.solve();
    await app.shows("too large to draw here");
    await app.field("Timeline").check();
    await app.shows("1–20 of 10,000");
    await eventually(() => app.page.locator("main *").count()).toBeLessThan(1000);
    await app.button("Copy a link").click();
    await app.shows("too large for a link");
  });
}
