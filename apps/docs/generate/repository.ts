/** Reads the files of the repository that the site shows too. */
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

export const SITE = fileURLToPath(new URL("..", import.meta.url));
export const ROOT = join(SITE, "../..");

export const read = (path: string): string => readFileSync(join(ROOT, path), "utf8");

/** The page of the site that shows each Markdown file. */
const PAGES: readonly [RegExp, string][] = [
  [/^apps\/docs(\/.*)$/, "$1"],
  [/^packages\/(\w+)\/README\.md$/, "/api/$1.md"],
  [/^CONTRIBUTING\.md$/, "/project/contributing.md"],
  [/^examples\/README\.md$/, "/guide/examples.md"],
];

/** A Markdown file from outside the site, with its links led to the site's pages. Any other link leaves its text. */
export function mirror(path: string): string {
  return read(path).replace(/\[([^\]]*)\]\((?![a-z]+:|#)([^)#]+)([^)]*)\)/g, (_, text, link, anchor) => {
    const target = posix.join(posix.dirname(path), link);
    const page = PAGES.find(([pattern]) => pattern.test(target));
    return page ? `[${text}](${target.replace(...page)}${anchor})` : text;
  });
}
