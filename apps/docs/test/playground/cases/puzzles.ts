import { expect, test } from "vitest";
import { eventually, visit } from "../harness.js";

export function puzzles() {
  test("a vector has its answer and its instance, and the planner agrees", async () => {
    const app = await visit();
    const ask = async (vector) => {
      await app.field("Puzzle").check();
      await app.field("Vector").fill(vector);
    };
    await ask("2, x");
    await app.shows('"x", is not an integer');
    await ask("2, 2, 2");
    await app.shows("The entries add up to 6");

    await ask("3, 4, 5");
    await app.verdict("Yes");
    const rows = await app.field("Answer").locator("tr").all();
    const [positions, servers] = await Promise.all(rows.map((row) => row.locator("td").allTextContents()));
    expect(positions.map((position, i) => Number(position) + Number(servers[i]))).toEqual([3, 4, 5]);
    await app.figure("Period", "2");
    await app.button("Solve it with the planner").click();
    await app.verdict("Optimal");
    await eventually(() => app.field("Cost of service 3").inputValue()).toBe("32");

    await ask("2, 2, 8, 8");
    await app.shows("No two permutations add up to it");
    await app.button("Solve it with the planner").click();
    await app.verdict("Infeasible");
  });
}
