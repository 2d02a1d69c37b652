import { readInstance } from "@filterplan/formats";
import type { Instance } from "@filterplan/model";
import section31 from "../../../../../examples/section-3-1.json?raw";
import section32 from "../../../../../examples/section-3-2.json?raw";
import webText from "../../../../../examples/web-text.csv?raw";
import longSearch from "../../examples/long-search.yaml?raw";
import tradeOff from "../../examples/trade-off.yaml?raw";
import { sheetOf } from "../../sheet/convert.js";
import type { ExampleName } from "../../sheet/examples.js";
import type { Sheet } from "../../sheet/sheet.js";

const WEB_TEXT = { name: "Web text", units: { time: "ms", item: "document" } };

const SOURCES: Record<ExampleName, () => Promise<Instance>> = {
  "web-text": async () => ({ ...(await readInstance(webText)), ...WEB_TEXT }),
  "web-text-cluster": async () => ({
    ...(await readInstance(webText, { servers: 32, goal: { replicate: true } })),
    ...WEB_TEXT,
  }),
  "section-3-1": () => readInstance(section31),
  "section-3-2": () => readInstance(section32),
  "trade-off": () => readInstance(tradeOff),
  "long-search": () => readInstance(longSearch),
};

export async function readExample(name: ExampleName): Promise<Sheet> {
  return sheetOf(await SOURCES[name]());
}
