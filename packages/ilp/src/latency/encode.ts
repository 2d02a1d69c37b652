/*
 * The least latency, as the paper's integer program (section 5.2.2), made linear. O(n²·2ⁿ) variables and O(n³) rows.
 * Times are shares of the ceiling, so 1 is a valid big-M.
 *
 * Variables   z(i,u,e)  service i runs on a server of tier u, and e is the set of its ancestors
 *             s(k,i)    service k is an ancestor of service i: the sum of the z(i,u,e) with k in e
 *             d(i)      the time of service i: Σ z(i,u,e) · c(i)/speed(u) · Π σ(e)
 *             t(i)      when service i finishes
 *             M         the latency
 * Rows        z is an allocation; s is a strict partial order;
 *             t(i) ≥ d(i);  t(i) ≥ t(k) + d(i) − (1 − s(k,i));  t(i) ≤ M
 * Objective   minimise M
 */
import { ancestryOf, withAllowedAncestors } from "../common/ancestry.js";
import type { Encoding, Subject } from "../common/encoding.js";
import { type Layout, servicesOf } from "../common/layout.js";
import { requireOrder } from "../common/order.js";
import { chosenPlacements, requireAllocation, variablesOf } from "../common/tiers.js";
import { difference, nameOf, ProgramBuilder, sumOf, type Term } from "../program/program.js";
import { listChoices, maskOf } from "./choices.js";
import { excludeCriticalPath } from "./exclude.js";

export function encodeLatency(subject: Subject): Encoding {
  const { problem, tiers } = subject;
  const services = servicesOf(problem);
  const ancestry = ancestryOf(problem);
  const builder = new ProgramBuilder();

  const M = builder.continuous("M", 0, 1);
  const d = services.map((i) => builder.continuous(nameOf("d", i), 0, 1));
  const t = services.map((i) => builder.continuous(nameOf("t", i), 0, 1));
  const z = listChoices(subject, ancestry).map((choice) => ({
    ...choice,
    variable: builder.binary(`${nameOf("z", choice.service, choice.tier)}_${maskOf(choice.ancestors)}`),
  }));
  requireAllocation(builder, problem.size, tiers, z);
  const s = requireOrder(builder, ancestry);

  for (const i of services) {
    const own = z.filter(({ service }) => service === i);
    const start = difference(t[i], d[i]);
    builder.require(
      nameOf("time", i),
      [[-1, d[i]], ...own.map(({ time, variable }): Term => [time, variable])],
      "<=",
      0,
    );
    builder.require(nameOf("start", i), start, ">=", 0);
    builder.require(nameOf("finish", i), difference(t[i], M), "<=", 0);
    for (const [k, isAncestor] of s[i]) {
      const behind = variablesOf(own, ({ ancestors }) => ancestors.includes(k));
      builder.require(nameOf("ancestor", k, i), [...sumOf(behind), [-1, isAncestor]], "=", 0);
      builder.require(nameOf("wait", k, i), [...start, [-1, t[k]], [-1, isAncestor]], ">=", -1);
    }
  }

  const decode = (values: ArrayLike<number>): Layout => {
    const chosen = chosenPlacements(z, values);
    return { ancestors: chosen.map(({ ancestors }) => ancestors), tier: chosen.map(({ tier }) => tier) };
  };

  return {
    program: builder.minimize([[1, M]]),
    objective: "share",
    legend: [
      "Times are shares of the objective's coefficient.",
      "z_i_u_e: service i runs on a server of tier u, behind the set e. Service k adds 2^(k-1) to e.",
      "s_k_i: service k is an ancestor of service i.",
      "d_i: the time of service i. t_i: when it finishes. M: when all have finished.",
    ],
    decode,
    encode(layout) {
      const { ancestors, tier } = withAllowedAncestors(layout, ancestry);
      const masks = ancestors.map(maskOf);
      return [
        ...variablesOf(z, (c) => c.tier === tier[c.service] && maskOf(c.ancestors) === masks[c.service]),
        ...services.flatMap((i) => ancestors[i].map((k) => s[i].get(k) as number)),
      ];
    },
    exclude: (values) => [excludeCriticalPath(subject, decode(values), z)],
  };
}
