import { type Descriptor, type Feature, features } from "@filterplan/model";
import { paragraphs, table } from "./table.js";

export async function algorithmsText(algorithms: readonly Descriptor[]): Promise<string> {
  const blocks = algorithms.map(({ name, guarantee, kind, summary, supports }) => {
    const listed = (Object.keys(features) as Feature[]).filter((feature) => supports.includes(feature));
    return `${name} (${guarantee}, ${kind})\n  ${summary}\n  Supports: ${listed.join(", ")}`;
  });
  return paragraphs(...blocks, await table([["Feature", "Means"], ...Object.entries(features)], "ll"));
}
