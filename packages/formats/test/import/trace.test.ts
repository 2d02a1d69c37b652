import { createRandom } from "@filterplan/model";
import { describe, expect, test } from "vitest";
import { OutcomeSample } from "../../src/import/independence.js";
import { chunked, errors, read, utf8 } from "../read/support.js";

test.each([
  "item,filter,passed,seconds\n1,a,true,0.1\n1,b,false,3e-1\n2,a,false,0.2\n3,a,true,0.3\n3,b,true,0",
  "Doc ID;Step;Result;Duration (ms)\n1;a;PASS;100,0\n1;b;fail;0,3 s\n2;a;fail;200\n3;a;pass;300\n3;b;pass;0",
  "filter,passed,time\n,,ms\na,1,100\nb,0,300\na,0,200\na,1,300\nb,1,0",
  [
    ["a", true, 0.1],
    ["b", false, 0.3],
    ["a", false, 0.2],
    ["a", true, 0.3],
    ["b", true, 0],
  ]
    .map(([filter, passed, seconds], item) => JSON.stringify({ item, filter, passed, seconds }))
    .join("\r\n"),
])("a trace in form %# gives exact means", async (text) => {
  expect(await read(chunked(utf8(text), 7))).toMatchObject({ services: ["a 1/5 2/3", "b 3/20 1/2 a"], warnings: [] });
});

test("bad rows are all reported", async () => {
  expect(await errors("item,filter,passed,seconds\n1,a,maybe,1\n2,,1,1\n3,a,1,-2\n4,a,1")).toEqual([
    expect.stringMatching(/^line 2, passed: "maybe" is not an outcome/),
    expect.stringMatching(/^line 3, filter: the cell is empty/),
    expect.stringMatching(/^line 4, seconds: "-2" is not a time/),
    expect.stringMatching(/^line 5, seconds: the cell is empty/),
  ]);
  expect(await errors('{"filter":"a","passed":true,"ms":1}\n{"filter":\n{"filter":"a","ms":1}')).toEqual([
    expect.stringMatching(/^line 2: this is not valid JSON/),
    expect.stringMatching(/^line 3, passed: /),
  ]);
});

test("timestamps are not taken for times", async () => {
  expect(await errors("filter,passed,time\na,1,1700000000.5")).toEqual([
    expect.stringContaining("look like timestamps"),
  ]);
});

test("two spellings of a filter get a warning", async () => {
  expect((await read("filter,passed,ms\nlang,1,1\nLang,1,1")).warnings).toEqual([
    expect.stringContaining("two filters"),
  ]);
});

describe("independence", () => {
  const trace = (outcomes) =>
    `item,filter,passed,ms\n${Array.from({ length: 1000 }, (_, item) =>
      Object.entries(outcomes(item))
        .map(([filter, passed]) => `${item},${filter},${passed},1\n`)
        .join(""),
    ).join("")}`;

  test("only the dependent pair is named, with its figures", async () => {
    const { warnings } = await read(trace((i) => ({ a: i % 10 < 5, b: i % 7 < 3, c: i % 10 < 4 || i % 10 === 9 })));
    expect(warnings).toEqual([
      expect.stringContaining('"c" passes 80% of the items that "a" passes, and 20% of those it drops'),
    ]);
  });

  test("a filter that sees only what another passed says nothing of the pair", async () => {
    expect((await read(trace((i) => (i % 2 ? { a: true, b: i % 3 > 0 } : { a: false })))).warnings).toEqual([]);
  });

  test("a sample of a long trace, sorted by filter, finds the same", () => {
    const sample = new OutcomeSample();
    const random = createRandom(1);
    const rules = [(i) => i % 10 < 5, () => random.float() < 0.3, (i) => i % 10 < 4 || i % 10 === 9];
    for (const [filter, passes] of rules.entries()) {
      for (let item = 0; item < 250_000; item++) sample.add(`doc-${item}`, filter, passes(item));
    }
    expect(sample.dependences()).toMatchObject([
      { first: 0, second: 2, ifPassed: expect.closeTo(0.8, 1), ifDropped: expect.closeTo(0.2, 1) },
    ]);
  });
});
