import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@filterplan/model";
import { bruteForceOptimum } from "@filterplan/testkit";
import { afterAll, describe, expect, it } from "vitest";
import { exportProgram } from "../src/index.js";
import { instanceOf, randomInstance } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "filterplan-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Each gives the optimum of a file, or nothing if the program is infeasible. */
const solvers = {
  cbc(file, _format, report) {
    const log = execFileSync("cbc", [file, "solve", "solution", report], { encoding: "utf8" });
    expect(log).not.toMatch(/###|[1-9]\d* errors/);
    const [, status, value] = /^(.*) - objective value (\S+)/.exec(readFileSync(report, "utf8"));
    expect(status).toMatch(/^Optimal|nfeasible/);
    return status === "Optimal" ? Number(value) : undefined;
  },
  glpsol(file, format, report) {
    execFileSync("glpsol", [format === "lp" ? "--lp" : "--freemps", file, "--write", report]);
    const [, status, value] = /^s mip \d+ \d+ (\w) (\S+)/m.exec(readFileSync(report, "utf8"));
    expect(status).toMatch(/[on]/);
    return status === "o" ? Number(value) : undefined;
  },
};

const awkwardIds = ["a\nEnd\r\nENDATA", 'x + 2 y <= "3" \\ * :', "数据\u2028\u0000", "e1".repeat(3000)];

function withAwkwardIds({ services, servers, goal }) {
  const rename = (item, i) => ({ ...item, id: awkwardIds[i] });
  return { name: awkwardIds[0], services: services.map(rename), servers: servers.map(rename), goal };
}

const ordered = [
  [9, 1.5],
  [20, 0.2, "C1"],
  [30, 0.9],
  [4, 0.7],
];
const cases = [
  ...["ilp-period", "ilp-latency", "ilp-latency-compact"].flatMap((name) => {
    const minimize = name === "ilp-period" ? "period" : "latency";
    const bound = minimize === "period" ? "maxPeriod" : "maxLatency";
    return [
      [name, "spare servers", randomInstance(4, 1, minimize)],
      [name, "awkward ids", withAwkwardIds(randomInstance(4, 2, minimize))],
      [name, "one service", instanceOf([[3, 2]], [4], { minimize })],
      [
        name,
        "zeros and a pool",
        instanceOf(
          [
            [3, 0],
            [50, 2],
            [0, 0.5],
            [2, 0.5],
          ],
          [1, 1, 3, 3],
          { minimize },
        ),
      ],
      [
        name,
        "a bound on the optimum",
        instanceOf(
          [
            [2, 0.5],
            [8, 1],
          ],
          [1, 2],
          { minimize, [bound]: minimize === "period" ? 2 : 4 },
        ),
      ],
      [
        name,
        "a bound out of reach",
        instanceOf(
          [
            [2, 0.5],
            [8, 1],
          ],
          [1, 2],
          { minimize, [bound]: 1.5 },
        ),
      ],
    ];
  }),
  ["ilp-period", "precedence", instanceOf(ordered, [1, 2, 3, 4], {})],
  ["ilp-latency", "precedence and a period", instanceOf(ordered, [1, 2, 3, 4], { minimize: "latency", maxPeriod: 6 })],
  [
    "ilp-latency",
    "a latency of 0",
    instanceOf(
      [
        [0, 0],
        [5, 2],
      ],
      [1, 2],
      { minimize: "latency" },
    ),
  ],
];

for (const [solver, solve] of Object.entries(solvers)) {
  const isMissing = spawnSync(solver, ["--version"], { input: "" }).error !== undefined;
  describe.each(["lp", "mps"])(`${solver} on %s files`, (format) => {
    it.for(cases)("%s: %s", ([name, , instance], { skip }) => {
      skip(isMissing, `${solver} is not installed`);
      const file = join(folder, `program.${format}`);
      const report = join(folder, "report.txt");
      rmSync(report, { force: true });
      writeFileSync(file, exportProgram(instance, name, format));
      const found = solve(file, format, report);
      const best = bruteForceOptimum(instance);
      if (!best) expect(found).toBeUndefined();
      else expect(found).toBeCloseTo(name === "ilp-period" ? Math.log(Number(best.period)) : Number(best.latency), 6);
    });
  });
  it.for([-6, -400, 30])(
    `${solver} finds a latency in units of 1e%i, by the scale that the file gives`,
    (power, { skip }) => {
      skip(isMissing, `${solver} is not installed`);
      const inUnits = (exponent) => {
        const services = [
          [15.6, 1.21],
          [35, 0.3],
          [90.3, 0.34, "C1"],
          [53.4, 0.4, "C3"],
        ];
        return instanceOf(
          services.map(([cost, ...rest]) => [`${cost}e${exponent}`, ...rest]),
          [6, 5, 8, 7],
          { minimize: "latency" },
        );
      };
      const warnings = [];
      const text = exportProgram(inUnits(power), "ilp-latency", "lp", {
        onWarning: (message) => warnings.push(message),
      });
      const scale = Number(/multiply it by 1e(-?\d+)/.exec(text)[1]);
      expect(warnings).toEqual([expect.stringContaining(`multiply it by 1e${scale}`)]);
      writeFileSync(join(folder, "scaled.lp"), text);
      const found = solve(join(folder, "scaled.lp"), "lp", join(folder, "report.txt"));
      expect(found * 10 ** (scale - power)).toBeCloseTo(Number(bruteForceOptimum(inUnits(0)).latency), 4);
    },
  );
  if (isMissing)
    console.warn(`${solver} is not installed, so the tests that solve exported files with it were skipped.`);
}

describe("exportProgram", () => {
  it.each(["lp", "mps"])("keeps ids inside the comments of an %s file", (format) => {
    const plain = randomInstance(4, 2, "period");
    const [a, b] = [plain, withAwkwardIds(plain)].map((instance) =>
      exportProgram(instance, "ilp-period", format).split("\n"),
    );
    const body = (lines) => lines.filter((line) => !/^[\\*]/.test(line));
    expect(body(b)).toEqual(body(a));
    for (const line of b) expect(line).toMatch(/^[ -~]{0,255}$/);
  });

  it("writes programs that are too large to solve here", () => {
    expect(exportProgram(randomInstance(8, 1, "latency"), "ilp-latency", "lp")).toMatch(/\nEnd\n$/);
  });

  it.each([
    [randomInstance(2, 1, "period"), "greedy-min", "lp", /not an integer program; choose one of ilp-period/],
    [randomInstance(2, 1, "period"), "ilp-period", "json", /choose lp or mps/],
    [randomInstance(2, 1, "period"), "ilp-latency", "lp", /does not support minimising the period/],
    [randomInstance(11, 1, "latency"), "ilp-latency", "lp", /limit is 10 services/],
    [instanceOf([[0, 1]], [1], {}), "ilp-period", "lp", /no logarithm/],
    [instanceOf([[1, 1]], [1], { maxPeriod: 0 }), "ilp-period", "lp", /bound of 0/],
    [
      instanceOf(
        [
          [1, 0],
          [1e9, 1],
        ],
        [1, 1],
        { minimize: "latency" },
      ),
      "ilp-latency-compact",
      "lp",
      /too wide a range/,
    ],
  ])("refuses with the reason (%#)", (instance, name, format, message) => {
    expect(() => exportProgram(instance, name, format)).toThrow(InputError);
    expect(() => exportProgram(instance, name, format)).toThrow(message);
  });
});
