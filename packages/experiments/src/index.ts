export { type Family, type FamilyName, families, type Range } from "./families.js";
export { type GenerateOptions, generate } from "./generate.js";
