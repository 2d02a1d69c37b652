import { INK } from "./labels.js";

export type Attributes = Record<string, string | number | undefined>;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function rounded(coordinate: number): number {
  return Math.round(coordinate * 10) / 10;
}

/** An element around `children`, which are markup. */
export function element(name: string, attributes: Attributes, children = ""): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? rounded(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join("")}${children === "" ? "/>" : `>${children}</${name}>`}`;
}

/** A centred line of text. */
export function text(content: string, attributes: Attributes): string {
  return element("text", { "text-anchor": "middle", fill: INK.soft, ...attributes }, escapeXml(content));
}

/** A whole picture. Colours are attributes, so that a page can restyle its classes. */
export function picture(width: number, height: number, title: string, parts: readonly string[]): string {
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${Math.ceil(width)} ${Math.ceil(height)}`,
    width: Math.ceil(width),
    height: Math.ceil(height),
    role: "img",
    "font-family": "system-ui, Helvetica, Arial, sans-serif",
    "font-size": 12,
  };
  const paper = element("rect", { class: "paper", width: "100%", height: "100%", fill: INK.paper });
  return `${element("svg", attributes, `\n${[element("title", {}, escapeXml(title)), paper, ...parts].join("\n")}\n`)}\n`;
}
