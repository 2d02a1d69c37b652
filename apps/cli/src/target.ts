/** What the flags of `size` and `check` make of an instance's target. */
import { parseThroughput } from "@filterplan/formats";
import { createInstance, InputError, type Instance, instanceDocument, type Target } from "@filterplan/model";
import type { TargetFlags } from "./flags.js";
import { warnOnce } from "./io/messages.js";

/** The keys of the target that flags set, but for the throughput, which waits for the instance's unit of time. */
export function targetOf({ budget, fuse, reserve }: TargetFlags): Target {
  return Object.fromEntries(Object.entries({ budget, fuse, reserve }).filter(([, value]) => value !== undefined));
}

/** An instance that was read for `size`, with the flags that could not be applied in reading. */
export function withTarget(instance: Instance, { throughput, priceUnit }: TargetFlags): Instance {
  warnOfNoServers(instance);
  if ((throughput ?? priceUnit) === undefined) return instance;
  const { units, target } = instance;
  return createInstance({
    ...instance,
    units: priceUnit === undefined ? units : { ...units, price: priceUnit },
    target: throughput === undefined ? target : { ...target, throughput: converted(throughput, instance) },
  });
}

function converted(throughput: string, { units }: Instance): Target["throughput"] {
  if (/^[\d.,e]+$/.test(throughput) && /^(ms|[uµμn]s|m[a-z]*sec.*)$/.test(units?.time ?? "")) {
    warnOnce(
      `reading --throughput as ${throughput}/${units?.time}, in the costs' unit; for a second, write ${throughput}/s`,
    );
  }
  try {
    return parseThroughput(throughput, units);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--throughput: ${error.message}`) : error;
  }
}

function warnOfNoServers({ services, servers, goal }: Instance): void {
  if (instanceDocument({ services, servers, goal }).servers) return;
  warnOnce("no machines are given, so each service brings one with 1 cpu; give yours with --servers");
}
