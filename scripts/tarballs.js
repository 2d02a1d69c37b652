// Builds and packs the named packages with those that they need, and prints the line that installs them.
import { execSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { resolve } from "node:path";

const known = [...readdirSync("packages").filter((name) => !name.startsWith(".")), "cli"];
const names = process.argv.slice(2).map((name) => name.replace(/^@filterplan\//, ""));
const unknown = names.find((name) => !known.includes(name));
if (names.length === 0 || unknown !== undefined) {
  const fault = unknown === undefined ? "no package was named" : `there is no package ${JSON.stringify(unknown)}`;
  console.error(`error: ${fault}; name one or more of: ${known.join(", ")}`);
  process.exit(2);
}

const chosen = names.map((name) => `--filter-prod "@filterplan/${name}..."`).join(" ");
const pnpm = (args, output) => execSync(`pnpm ${args}`, { stdio: ["ignore", output, 2], encoding: "utf8" });
pnpm("--silent ready", 2);
pnpm(`${chosen} build --silent`, 2);
const packed = JSON.parse(pnpm(`${chosen} pack --json --pack-destination tarballs`, "pipe"));

// npm finds each one's dependencies among the others only if they are installed together.
const files = [packed].flat().map(({ filename }) => `"${resolve(filename)}"`);
console.error("In your project, run:");
console.log(`npm install ${files.join(" ")}`);
