import { InputError, quote } from "@filterplan/model";

export function checkFormat(format: string, formats: readonly string[]): void {
  if (formats.includes(format)) return;
  const given = typeof format === "string" ? `, not ${quote(format)}` : ", as text";
  throw new InputError([{ path: ["format"], message: `expected one of ${formats.join(", ")}${given}` }]);
}
