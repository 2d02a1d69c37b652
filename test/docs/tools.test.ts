/** The checks of the docs notice what is wrong. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { linksOf, parsePage, rewrite } from "../../scripts/docs/pages.js";
import { Programs } from "../../scripts/docs/programs.js";
import { Terminal } from "../../scripts/docs/terminal.js";

const scratch = mkdtempSync(join(tmpdir(), "filterplan-docs-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const text = "```ts\nconst a: number = '[](x)';\n```\n\n```text\n```\nSee [b](../b.md#c).\n```sh\nls\n```\n";
const page = parsePage("docs/a.md", text);

test("blocks and links are found, and a block is rewritten in place", () => {
  expect(page.blocks.map(({ language, line, follows }) => [language, line, follows])).toEqual([
    ["ts", 1, false],
    ["text", 5, true],
    ["sh", 8, false],
  ]);
  expect(linksOf(page)).toEqual([{ path: "b.md", anchor: "c" }]);
  expect(rewrite(page, new Map([[page.blocks[1], "new\n"]]))).toBe(text.replace("text\n", "text\nnew\n"));
});

test.each(["- item\n\n  ```ts\n  1\n  ```\n", "~~~ts\n1\n~~~\n", "```ts\n1\n"])("%j is refused", (text) => {
  expect(() => parsePage("a.md", text)).toThrow("at the margin");
});

test("a type error is reported with its page", () => {
  expect(new Programs(join(scratch, "programs"), [page]).typeErrors()).toMatch(/docs_a\.md-1.*TS2322/);
});

test("a transcript is real, and a failure must be shown", async () => {
  const terminal = new Terminal(join(scratch, "terminal"));
  expect(await terminal.replay("$ echo new\nold\n")).toBe("$ echo new\nnew\n");
  await expect(terminal.replay("$ filterplan solve absent.csv | cat\n")).rejects.toThrow("ended with 2");
  expect(await terminal.replay("$ exit 2\n$ echo $?\n")).toBe("$ exit 2\n$ echo $?\n2\n");
});
