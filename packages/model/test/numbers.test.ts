import fc from "fast-check";
import { expect, test } from "vitest";
import {
  figureOf,
  figureOfLog,
  InputError,
  logOf,
  logOfFigure,
  numbersOf,
  parseNumber,
  writeNumber,
} from "../src/index.js";

test.each([
  [0.1, "1/10"],
  [1e-8, "1/100000000"],
  [1234567.89, "123456789/100"],
  [1e21, `1${"0".repeat(21)}`],
  ["1/3", "1/3"],
  [" 6 / 4 ", "3/2"],
  ["0.5/3", "1/6"],
  ["12.5%", "1/8"],
  ["12.5 %", "1/8"],
  ["1E-3", "1/1000"],
  ["2.5e+2", "250"],
  [".5", "1/2"],
  ["5.", "5"],
  ["0.000", "0"],
  ["-0.75", "-3/4"],
  [7n, "7"],
  ["9".repeat(10_000), "9".repeat(10_000)],
])("reads case %# exactly", (input, fraction) => {
  expect(parseNumber(input).toFraction()).toBe(fraction);
});

test.each([
  "",
  ".",
  "1:30",
  "0x10",
  "1,5",
  "1/0",
  "1/2/3",
  "e5",
  "NaN",
  Number.NaN,
  Infinity,
  null,
  true,
  [],
  "1e999999999",
  "1e-20001",
])("refuses %j", (input) => expect(() => parseNumber(input)).toThrow(InputError));

test("any text is a number that can be written and read again, or bad input", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0123456789012345.eE/%- x"), maxLength: 10 });
  fc.assert(
    fc.property(text, (input) => {
      let value: ReturnType<typeof parseNumber>;
      try {
        value = parseNumber(input).abs();
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      expect(parseNumber(JSON.parse(JSON.stringify(writeNumber(value))))).toEqual(value);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test("every double survives the trip through a fraction", () => {
  fc.assert(
    fc.property(fc.double({ min: 2 ** -1022, noNaN: true, noDefaultInfinity: true }), (double) => {
      expect(figureOf(parseNumber(double))).toBe(double);
      expect(logOf(parseNumber(double))).toBeCloseTo(Math.log(double), 11);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a value outside the range of a double is written in scientific notation", () => {
  expect(["1e400", "2.5e-400", "1e-310", "1e400/3"].map((text) => figureOf(parseNumber(text)))).toEqual([
    "1e+400",
    "2.5e-400",
    "1e-310",
    "3.33333333333333e+399",
  ]);
  expect(figureOfLog(logOfFigure("2.5e-400"))).toBe("2.5e-400");
  expect(figureOfLog(-Infinity)).toBe(0);
});

test("figures become plain numbers, even those outside the range of a double", () => {
  expect(numbersOf({ period: 0.25, latency: 3 })).toEqual({ period: 0.25, throughput: 4, latency: 3 });
  expect(numbersOf({ period: "1e-400", latency: "1e+400" })).toEqual({
    period: 0,
    throughput: Infinity,
    latency: Infinity,
  });
});
