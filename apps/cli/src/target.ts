/** What the flags of `size` and `check` make of an instance's target. */
import { parseThroughput } from "@filterplan/formats";
import { createInstance, InputError, type Instance, instanceDocument, type Target } from "@filterplan/model";
import type { TargetFlags } from "./flags.js";
import { warn } from "./io/messages.js";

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
  try {
    return parseThroughput(throughput, units);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--throughput: ${error.message}`) : error;
  }
}

let hasWarned = false;

function warnOfNoServers({ services, servers, goal }: Instance): void {
  if (hasWarned || instanceDocument({ services, servers, goal }).servers) return;
  hasWarned = true;
  warn("no machines are given, so there is one with 1 cpu for each service; give yours with --servers");
}
