import Fraction from "fraction.js";
import { describeValue, InputError, type Issue, isRecord, quote } from "../errors.js";
import { limits } from "../limits.js";
import { type NumberInput, parseNumber } from "../numbers/parse.js";
import { bitLength } from "../numbers/ratio.js";

type Path = Issue["path"];

const MOST_ISSUES = 1000;
/** Numbers with parts up to this are not counted towards the limits on digits. */
const SHORT = 2n ** 64n;
const STAND_IN = new Fraction(1n);

/** Checks the values of one input. A bad value is recorded and a stand-in returned, so that all faults are found. */
export class Fields {
  readonly issues: Issue[] = [];
  private digits = 0;

  fault(path: Path, message: string): void {
    if (this.issues.length === MOST_ISSUES) this.refuse([], `stopped after ${MOST_ISSUES} errors`);
    this.issues.push({ path, message });
  }

  /** Records a fault after which there is no use in going on. */
  refuse(path: Path, message: string): never {
    throw new InputError([...this.issues, { path, message }]);
  }

  object<T extends object>(value: T, path: Path, keys: readonly string[]): T {
    if (!isRecord(value)) {
      this.refuse(path, `expected an object with the keys ${keys.join(", ")}, not ${describeValue(value)}`);
    }
    for (const key of Object.keys(value)) {
      if (!keys.includes(key)) this.fault(path, `unknown key ${quote(key)}; the keys are ${keys.join(", ")}`);
    }
    return value;
  }

  list<T>(value: readonly T[], path: Path, what: string, most: number): readonly T[] {
    if (!Array.isArray(value)) this.refuse(path, `expected a list of ${what}`);
    if (value.length > most) this.refuse(path, `there are ${value.length} ${what}, and the limit is ${most}`);
    return value;
  }

  text(value: string, path: Path): string {
    if (typeof value !== "string") this.fault(path, "expected text");
    return String(value);
  }

  /** An id that is not yet in `seen`. Adds it there, with its index. */
  id(value: string, path: Path, seen: Map<string, number>, index: number): string {
    if (typeof value !== "string" || value.trim() === "")
      this.fault(path, "an id is needed, as text that is not empty");
    else if (seen.has(value)) this.fault(path, `the id ${quote(value)} is used twice; give each its own`);
    else seen.set(value, index);
    return value;
  }

  choice<T extends string | boolean>(value: T | undefined, path: Path, choices: readonly T[]): T {
    if (value === undefined || choices.includes(value)) return value ?? choices[0];
    this.fault(path, `${quote(String(value))} is not one of ${choices.join(", ")}`);
    return choices[0];
  }

  count(value: number, path: Path, what = "servers"): number {
    if (Number.isInteger(value) && value >= 1 && value <= limits.serversInPool) return value;
    this.fault(
      path,
      `a count of ${what} is a whole number from 1 to ${limits.serversInPool}, not ${describeValue(value)}`,
    );
    return limits.serversInPool;
  }

  /** Numbers by name, such as the amounts of resources. */
  amounts(value: Readonly<Record<string, NumberInput>>, path: Path, what: string): Readonly<Record<string, Fraction>> {
    if (!isRecord(value)) this.refuse(path, `expected an object of names and numbers, not ${describeValue(value)}`);
    const given = Object.entries(value).filter(([, amount]) => amount !== undefined);
    return Object.freeze(
      Object.fromEntries(given.map(([name, amount]) => [name, this.number(amount, [...path, name], what)])),
    );
  }

  /** An exact number that is at least 0, or above 0. `what` names it in a message. */
  number(value: NumberInput, path: Path, what: string, least: "at least 0" | "above 0" = "at least 0"): Fraction {
    let number: Fraction;
    try {
      number = parseNumber(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fault(path, error.message);
      return STAND_IN;
    }
    if (number.n > SHORT || number.d > SHORT) this.countDigits(number, path, what);
    if (number.n === 0n ? least === "above 0" : number.s < 0n) {
      this.fault(path, `${what} must be ${least}, not ${quote(String(value))}`);
    }
    return number;
  }

  private countDigits({ n, d }: Fraction, path: Path, what: string): void {
    const [above, below] = [n, d].map((part) => (bitLength(part) - 4) * Math.log10(2));
    this.digits += above + below;
    if (this.digits > limits.totalDigits) {
      this.refuse(path, `the numbers so far take more than the limit of ${limits.totalDigits} digits in all`);
    }
    if (Math.max(above, below) > limits.digits) this.fault(path, `${what} may have ${limits.digits} digits at most`);
  }
}
