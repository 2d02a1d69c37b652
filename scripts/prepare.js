// npm runs this when it installs from a git URL. It cannot read a pnpm workspace, so pnpm builds the command for it.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

// npm calls it twice for one install, and once is enough.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/") && !existsSync("apps/cli/dist/filterplan.cjs")) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  // Of npm's settings, a global install or a prefix would send pnpm's work elsewhere.
  const isMisleading = (name) => /^npm_config_(global|location|prefix|local_prefix|omit|user_agent)$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isMisleading(name)));
  const pnpm = (args) =>
    execSync(`npx -y ${packageManager} ${args}`, { env: { ...env, CI: "true" }, stdio: "inherit" });
  pnpm('install --frozen-lockfile --prod=false --filter filterplan --filter "@filterplan/cli..."');
  pnpm("--filter @filterplan/cli build");
}
