// @vitest-environment jsdom
import { execFileSync, spawnSync } from "node:child_process";
import { checkPlan } from "@filterplan/model";
import mermaid from "mermaid";
import { expect, test } from "vitest";
import { writeCheck, writeFront, writeResult, writeSizing } from "../../src/index.js";
import { inLine, named, TRICKY } from "./sample.js";
import { pages, pagesPlan, sized, sizedWith } from "./sizings.js";

const instance = named(TRICKY, TRICKY[0]);
const result = inLine(instance);

function parseSvg(svg) {
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
  expect(picture.querySelector("parsererror, script")).toBeNull();
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  return picture;
}
const texts = (root, selector) => [...root.querySelectorAll(selector)].map((node) => node.textContent);

test("Graphviz draws each id as it was written", async ({ skip }) => {
  skip(spawnSync("dot", ["-V"]).error !== undefined && !process.env.CI, "Graphviz is not installed");
  const picture = parseSvg(
    execFileSync("dot", ["-Tsvg"], { input: await writeResult(instance, result, "dot"), encoding: "utf8" }),
  );
  expect([...picture.querySelectorAll(".node")].map((node) => node.querySelector("text").textContent)).toEqual(TRICKY);
  expect(picture.querySelectorAll(".edge")).toHaveLength(TRICKY.length - 1);
});

test("Mermaid draws each id as it was written", async () => {
  // jsdom lays nothing out, so every box gets one size.
  SVGElement.prototype.getBBox = () => ({ x: 0, y: 0, width: 80, height: 20 });
  const page = document.createElement("div");
  page.innerHTML = (await mermaid.render("plan", await writeResult(instance, result, "mermaid"))).svg;
  expect(
    [...page.querySelectorAll(".node .nodeLabel p")].map((label) =>
      label.firstChild.textContent.replaceAll("\u2060", ""),
    ),
  ).toEqual(TRICKY);
  expect(page.querySelectorAll(".flowchart-link")).toHaveLength(TRICKY.length - 1);
  expect(page.querySelectorAll(".node.bottleneck").length).toBeGreaterThan(0);
});

test("our own picture shows each id as it was written", async () => {
  expect(texts(parseSvg(await writeResult(instance, result, "svg")), ".stage .title")).toEqual(TRICKY);
});

test("the three pictures of a sizing show each id as it was written", async ({ skip }) => {
  const sizing = sizedWith(TRICKY);
  const numbered = TRICKY.map((id, at) => `#${at + 1} ${id}`);
  expect(texts(parseSvg(await writeSizing(sizing, "svg")), ".stage .title")).toEqual(TRICKY);
  SVGElement.prototype.getBBox = () => ({ x: 0, y: 0, width: 80, height: 20 });
  const page = document.createElement("div");
  page.innerHTML = (await mermaid.render("sizing", await writeSizing(sizing, "mermaid"))).svg;
  const labels = [...page.querySelectorAll(".node .nodeLabel p")].map(({ firstChild }) => firstChild.textContent);
  expect(labels.slice(0, -1).map((label) => label.replaceAll("\u2060", ""))).toEqual([...numbered, ...TRICKY]);
  skip(spawnSync("dot", ["-V"]).error !== undefined && !process.env.CI, "Graphviz is not installed");
  const drawn = execFileSync("dot", ["-Tsvg"], { input: await writeSizing(sizing, "dot"), encoding: "utf8" });
  expect(texts(parseSvg(drawn), ".node text:first-of-type").sort()).toEqual([...numbered, ...TRICKY, TRICKY[0]].sort());
});

test("a machine's bar is shared among the stages as its resource is", async () => {
  const picture = parseSvg(await writeSizing(sized(pages, pagesPlan), "svg"));
  const [, gpuBox] = picture.querySelectorAll(".machines");
  const widths = (selector) => [...gpuBox.querySelectorAll(selector)].map((bar) => Number(bar.getAttribute("width")));
  expect(widths(".part").map((width) => (width / widths(".track")[0]).toFixed(1))).toEqual(["0.5", "0.5", "1.0"]);
  expect(texts(gpuBox, ".part title")).toEqual(["2 workers of #1", "2 workers of #2", "2 workers of #2"]);
});

test.each([40, 400])("a plan with %i stages side by side runs to the right, and fits a page", async (count) => {
  const ids = Array.from({ length: count }, (_, i) => `s${i}`);
  const wide = { services: [...ids, "last"].map((id) => ({ id, cost: 1, selectivity: 1 })), servers: count + 1 };
  const stage = (service, after) => ({ service, after, servers: [{ id: "worker", count: 1 }] });
  const check = checkPlan(wide, { stages: [...ids.map((id) => stage(id, [])), stage("last", ids)] });
  const picture = parseSvg(await writeCheck(wide, check, "svg"));
  const places = (name) => [...picture.querySelectorAll(".stage .title")].map((title) => +title.getAttribute(name));
  expect(Number(picture.documentElement.getAttribute("width"))).toBeLessThan(1000);
  expect(new Set(places("y").slice(0, -1)).size).toBe(count);
  expect(places("x").at(-1)).toBeGreaterThan(Math.max(...places("x").slice(0, -1)));
});

test("a chain of 5,000 stages is drawn", async () => {
  const long = named(Array.from({ length: 5000 }, (_, i) => `s${i}`));
  expect((await writeResult(long, inLine(long), "svg")).match(/class="stage/g)).toHaveLength(5000);
});

test.each([
  [
    [
      [1, 2.5],
      [4 / 3, 13 / 6],
    ],
  ],
  [[[0, 0]]],
  [[[3, 3]]],
  [
    [
      [0, 1e9],
      [1e-3, 5],
      [1e4, 1],
    ],
  ],
  [
    [
      ["1e-400", "2e+400"],
      [1, "1e+400"],
    ],
  ],
])("the plot of front %# has each point inside it, and in order", async (pairs) => {
  const points = pairs.map(([period, latency]) => ({ period, latency }));
  const picture = parseSvg(
    await writeFront({ name: TRICKY[0], units: { time: "<b>" }, complete: true, points }, "svg"),
  );
  const [xs, ys] = ["cx", "cy"].map((name) =>
    [...picture.querySelectorAll("circle")].map((circle) => Number(circle.getAttribute(name))),
  );
  for (const [places, size] of [
    [xs, 640],
    [ys, 420],
  ]) {
    expect(new Set(places).size).toBe(points.length);
    expect([0, ...places, size]).toEqual([0, ...places, size].toSorted((a, b) => a - b));
  }
});
