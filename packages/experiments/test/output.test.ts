import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { campaignToCsv, campaignToText, drawFigures, figuresOf, runCampaign, timeProgram } from "../src/index.js";

const report = await runCampaign({ experiments: [1, 5], sizes: [1, 3, 12, 20], repeats: 2 });
for await (const time of timeProgram(report.campaign)) report.programTimes.push(time);

test("the CSV has the fixed columns first, and a line for each row", () => {
  const [header, ...lines] = campaignToCsv(report).trimEnd().split("\n");
  expect(header).toMatch(/^experiment,n,algorithm,meanPeriod,/);
  expect(header.split(",").sort()).toEqual(Object.keys(report.rows[0]).sort());
  expect(lines.map((line) => Number(line.split(",")[3]))).toEqual(
    report.rows.map(({ meanPeriod }) => expect.closeTo(meanPeriod, 7)),
  );
});

test("the text and the figures say when an optimum is not proven", () => {
  const open = { ...report, rows: report.rows.map((row) => (row.n === 20 ? { ...row, unproven: 1 } : row)) };
  expect(campaignToText(report)).not.toContain("not proven");
  expect(campaignToText(open)).toMatch(/ 1\/2\n\nWhere the optimum is not proven/);
  expect(figuresOf(open)[0].subtitle).toContain("from n = 20");
});

test("the integer program is timed at the small sizes only", () => {
  expect(report.programTimes).toMatchObject([1, 3].map((n) => ({ n, algorithm: "ilp-period", unproven: 0 })));
});

test("figures take the paper's numbers, and have a panel for small and for large sizes", () => {
  const figures = figuresOf(report);
  expect(figures.map(({ name }) => name)).toEqual(["figure-9", "figure-13", "figure-14"]);
  expect(figures[0].panels.map((points) => [...new Set(points.map(({ n }) => n))])).toEqual([
    [1, 3],
    [12, 20],
  ]);
  const latency = { ...report, campaign: { ...report.campaign, minimize: "latency", precedence: true } };
  expect(figuresOf(latency)[0].name).toBe("latency-precedence-1");
});

test("the SVG has a curve for each algorithm in each panel, and names it", async () => {
  const figure = figuresOf(report)[2];
  const text = await drawFigures([figure]);
  const svg = new DOMParser().parseFromString(text, "image/svg+xml");
  expect(svg.querySelectorAll('[aria-label="line"] path')).toHaveLength(2 * figure.algorithms.length - 1);
  expect([...svg.querySelectorAll("text")].map((label) => label.textContent)).toEqual(
    expect.arrayContaining([...figure.algorithms, "ilp-period"]),
  );
  expect(text).not.toMatch(/NaN|undefined/);
});

test("a single point can be drawn", async () => {
  const single = await runCampaign({ experiments: [1], sizes: [1], repeats: 1 });
  expect(await drawFigures(figuresOf(single))).not.toMatch(/NaN|undefined/);
});
