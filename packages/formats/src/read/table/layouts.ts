/** The tables that we read, and the titles that their columns go by. */

/** What a column holds. It decides which units its title may carry. */
export type ColumnKind = "name" | "names" | "flag" | "count" | "number" | "time" | "ratio";

export interface Field {
  readonly kind: ColumnKind;
  /** The usual title first. Where a table has two of these, the earlier one is read. */
  readonly titles: readonly string[];
  readonly optional?: true;
}

export interface Layout {
  readonly name: "services" | "servers" | "plan" | "counts" | "trace";
  /** The first field names the row. */
  readonly fields: Readonly<Record<string, Field>>;
  /** Whether other columns are expected, and need no warning. */
  readonly hasOtherColumns?: true;
}

const titles = (list: string): string[] => list.split(", ");

const STEP =
  "service, service id, service name, filter, filter id, filter name, step, step name, stage, stage name, name, task, operator";
const TOTAL_TIME =
  "total time, duration, total duration, elapsed, elapsed time, runtime, total runtime, cpu time, wall time, processing time, time";

const after: Field = {
  kind: "names",
  optional: true,
  titles: titles(
    "after, runs after, depends on, depends, dependencies, dependency, deps, requires, needs, predecessors, predecessor, prerequisites, precedence, parents, upstream",
  ),
};

export const SERVICES: Layout = {
  name: "services",
  fields: {
    id: { kind: "name", titles: titles(`id, ${STEP}, identifier`) },
    cost: {
      kind: "time",
      titles: titles("cost, costs, unit cost, time, duration, processing time, runtime, seconds, work"),
    },
    selectivity: {
      kind: "ratio",
      titles: titles(
        "selectivity, selectivities, sel, sigma, σ, pass rate, pass ratio, pass fraction, keep rate, keep ratio, retention, retention rate, yield",
      ),
    },
    after,
  },
};

export const SERVERS: Layout = {
  name: "servers",
  fields: {
    id: {
      kind: "name",
      titles: titles("id, server, server id, server name, name, pool, machine, host, hostname, node, worker, type"),
    },
    speed: { kind: "number", titles: titles("speed, speeds, relative speed, speed factor, performance, rate") },
    count: {
      kind: "count",
      optional: true,
      titles: titles(
        "count, quantity, qty, number, num, n, how many, amount, instances, replicas, servers, workers, machines, nodes, server count, number of servers, pool size",
      ),
    },
  },
};

export const PLAN: Layout = {
  name: "plan",
  hasOtherColumns: true,
  fields: {
    service: { kind: "name", titles: titles(`${STEP}, id`) },
    servers: { kind: "names", titles: titles("servers, server, pool, machines, machine, workers, worker, host") },
    count: { kind: "count", optional: true, titles: titles("count, quantity, qty, replicas, server count") },
    after,
  },
};

export const COUNTS: Layout = {
  name: "counts",
  fields: {
    step: { kind: "name", titles: titles(`step, ${STEP}, id`) },
    in: {
      kind: "count",
      titles: titles(
        "in, items in, rows in, records in, docs in, documents in, in count, count in, n in, input, inputs, input count, input items, input rows, input records, received, processed, seen, total",
      ),
    },
    out: {
      kind: "count",
      titles: titles(
        "out, items out, rows out, records out, docs out, documents out, out count, count out, n out, output, outputs, output count, output items, output rows, output records, forwarded, passed, kept, emitted",
      ),
    },
    time: { kind: "time", titles: titles(`seconds, ${TOTAL_TIME}`) },
    after,
  },
};

export const TRACE: Layout = {
  name: "trace",
  fields: {
    filter: { kind: "name", titles: titles(`filter, ${STEP}`) },
    item: {
      kind: "name",
      optional: true,
      titles: titles("item, item id, doc, doc id, document, document id, record, record id, row, row id, key, id"),
    },
    passed: {
      kind: "flag",
      titles: titles("passed, pass, kept, keep, forwarded, accepted, ok, result, outcome, decision, status"),
    },
    time: { kind: "time", titles: titles(`seconds, latency, ${TOTAL_TIME}, cost`) },
  },
};

/** The usual header of a layout, as in `id,speed,count`. */
export function usualHeader(layout: Layout): string {
  return Object.values(layout.fields)
    .map((field) => field.titles[0])
    .join(",");
}
