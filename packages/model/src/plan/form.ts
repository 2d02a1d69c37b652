import { describeValue, InputError, type Issue, isRecord } from "../errors.js";
import type { Plan } from "./types.js";

/** Refuses what is not a plan at all. `name` is what the caller calls it. */
export function checkForm(plan: Plan, name: string): void {
  const refuse = (path: Issue["path"], expected: string, value: unknown): never => {
    throw new InputError([{ path: [name, ...path], message: `expected ${expected}, not ${describeValue(value)}` }]);
  };
  const isId = (id: unknown): boolean => typeof id === "string";
  if (!isRecord(plan)) refuse([], "a plan with a list of stages", plan);
  if ("plan" in plan) throw new InputError([{ path: [name], message: "this is a result; give its plan" }]);
  if (!Array.isArray(plan.stages)) refuse(["stages"], "a list of stages", plan.stages);
  for (const [at, stage] of plan.stages.entries()) {
    if (!isRecord(stage)) refuse(["stages", at], "an object with the keys service, servers, after", stage);
    const { service, servers, after } = stage;
    if (!isId(service)) refuse(["stages", at, "service"], "an id, as text", service);
    if (!Array.isArray(after)) refuse(["stages", at, "after"], "a list of ids, which may be empty", after);
    if (!Array.isArray(servers)) refuse(["stages", at, "servers"], "a list of { id, count }", servers);
    const badId = after.findIndex((id) => !isId(id));
    if (badId >= 0) refuse(["stages", at, "after", badId], "an id, as text", after[badId]);
    const badEntry = servers.findIndex((entry) => !isId(entry?.id));
    if (badEntry >= 0)
      refuse(["stages", at, "servers", badEntry], "{ id, count }, with text for id", servers[badEntry]);
  }
}
