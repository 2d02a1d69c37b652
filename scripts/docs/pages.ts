/** Finds the project's Markdown files, and the code blocks in them. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** A fenced block. `start` and `end` are the offsets of its body in the page. */
export interface Block {
  readonly language: string;
  readonly body: string;
  readonly line: number;
  readonly start: number;
  readonly end: number;
  /** Whether only white space parts it from the block before. */
  readonly follows: boolean;
}

export interface Page {
  /** From the root of the repository. */
  readonly path: string;
  readonly text: string;
  readonly blocks: readonly Block[];
}

/** What tools write. */
const NOT_OURS = /^\.|^(node_modules|dist|generated|fixtures|CHANGELOG\.md)$/;
const GENERATED = ["apps/docs/api"];

export function findPages(folder = ""): Page[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (NOT_OURS.test(entry.name) || GENERATED.includes(path)) return [];
    if (entry.isDirectory()) return findPages(path);
    return path.endsWith(".md") ? [readPage(path)] : [];
  });
}

export function readPage(path: string): Page {
  return parsePage(path, readFileSync(join(ROOT, path), "utf8"));
}

/** @throws Error at a fence that is indented, unclosed or not of three backticks, since its block would go unchecked. */
export function parsePage(path: string, text: string): Page {
  const blocks: Block[] = [];
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length;
  for (const match of text.matchAll(/^```(\w*)[^`\n]*\n(.*?)^```$|^[ >]*(?:```|~~~)/gms)) {
    const [, language, body] = match;
    const line = lineAt(match.index);
    if (body === undefined) throw new Error(`${path}:${line}: open and close a block with \`\`\` at the margin`);
    const start = text.indexOf("\n", match.index) + 1;
    const follows = blocks.length > 0 && text.slice(blocks[blocks.length - 1].end, match.index).trim() === "```";
    blocks.push({ language, body, line, start, end: start + body.length, follows });
  }
  return { path, text, blocks };
}

/** The page's text, with other bodies in some of its blocks. */
export function rewrite({ text, blocks }: Page, bodies: ReadonlyMap<Block, string>): string {
  return blocks.reduceRight(
    (rest, block) => rest.slice(0, block.start) + (bodies.get(block) ?? block.body) + rest.slice(block.end),
    text,
  );
}

/** The targets of a page's links and pictures that are in the repository, from its root. */
export function linksOf(page: Page): { path: string; anchor?: string }[] {
  const prose = rewrite(page, new Map(page.blocks.map((block) => [block, ""])));
  return [...prose.matchAll(/(?:\]\(|src=")(?![a-z]+:)([^)"#\s]*)(?:#([^)]*))?/g)].map(([, target, anchor]) => ({
    path: target ? posix.join(posix.dirname(page.path), target) : page.path,
    anchor,
  }));
}
