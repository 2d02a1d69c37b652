/** What the two generators share. */
import { InputError, limits, quote, type Random, type ServiceInput } from "@filterplan/model";

/** Puts each service after 0, 1 or 2 of the earlier ones. */
export function withPrecedence(services: readonly ServiceInput[], random: Random): ServiceInput[] {
  return services.map((service, i) => {
    const wanted = Math.min(random.integer(0, 2), i);
    const after = new Set<string>();
    while (after.size < wanted) after.add(services[random.integer(0, i - 1)].id);
    return { ...service, after: [...after] };
  });
}

export function checkOptions(
  { family, services, seed = 0 }: { readonly family: string; readonly services: number; readonly seed?: number },
  families: object,
): void {
  if (!Object.hasOwn(families, family)) {
    refuse("family", `${quote(String(family))} is not one of ${Object.keys(families).join(", ")}`);
  }
  checkCount("services", services, 1, limits.services);
  if (!Number.isSafeInteger(seed)) refuse("seed", `expected a whole number, not ${seed}`);
}

export function checkCount(key: string, count: number, least: number, most: number): void {
  if (Number.isInteger(count) && count >= least && count <= most) return;
  refuse(key, `expected a whole number from ${least} to ${most}, not ${count}`);
}

function refuse(key: string, message: string): never {
  throw new InputError([{ path: [key], message }]);
}
