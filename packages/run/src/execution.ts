/**
 * Takes items through a plan. The stages that change an item lie on one path, and cut the plan into segments: a segment
 * is the stages of filters that come after the same changes, and the stage that makes the next change.
 *
 * An item keeps its place in a segment until all that came of it has been dropped or taken by the consumer, and a
 * segment has `maxItems` places. That bounds the memory. It cannot deadlock, since a worker only ever waits for a place
 * in the next segment, and the items there need no worker that is waiting for them.
 */
import pLimit, { type LimitFunction } from "p-limit";
import type { Scope } from "./scope.js";
import { changesOf, type Stage } from "./stages.js";
import { type CheckedStep, call, changesSeen, expand } from "./steps.js";
import type { Items, StepContext } from "./types.js";
import { createWorkers, type Workers } from "./workers.js";

interface StaffedStage extends Stage {
  readonly withWorker: Workers;
}

interface Segment {
  readonly filters: readonly StaffedStage[];
  /** The last segment has none. */
  readonly change?: StaffedStage;
  readonly places: LimitFunction;
}

interface Version {
  readonly item: unknown;
  /** Kept so that a filter is asked once about an item, even where the plan puts it after a flatMap of that item. */
  readonly verdicts: Map<CheckedStep, Promise<unknown>>;
}

/** An item on its way. */
interface Flow {
  /** The position of the input that it came from. */
  readonly index: number;
  /** The input, and what each change made of it. */
  readonly versions: readonly Version[];
  /** By stage of filters that it has been sent to: whether it passed that stage and all before it. */
  readonly passed: ReadonlyMap<string, Promise<boolean>>;
}

type Emit = (flow: Flow) => unknown;

export class Execution {
  private readonly segments: readonly Segment[];
  private readonly versionSeen: ReadonlyMap<CheckedStep, number>;

  /** `deliver` resolves when the consumer has taken the item. */
  constructor(
    stages: readonly Stage[],
    maxItems: number,
    private readonly scope: Scope,
    private readonly deliver: (item: unknown) => Promise<void>,
  ) {
    const staffed = stages.map((stage) => ({ ...stage, withWorker: createWorkers(stage) }));
    const changing = staffed.filter((stage) => changesOf(stage).length > 0);
    const segmentOf = ({ ancestors }: Stage): number => changing.findLastIndex(({ id }) => ancestors.has(id)) + 1;
    this.segments = [...changing, undefined].map((change, at) => ({
      filters: staffed.filter((stage) => stage !== change && segmentOf(stage) === at),
      change,
      places: pLimit(maxItems),
    }));
    const changes = changing.flatMap(changesOf);
    const steps = stages.flatMap(({ steps }) => steps);
    this.versionSeen = new Map(steps.map((step) => [step, changesSeen(step, changes)]));
  }

  /** Ends when every item has been dropped or taken. */
  consume(items: Items): Promise<void> {
    return this.feed(0, (emit) =>
      this.scope.forEach(items, (item, index) => emit(changed({ index, versions: [], passed: new Map() }, item))),
    );
  }

  /** Sends all that `produce` emits through a segment and those after it. */
  private feed(at: number, produce: (emit: Emit) => Promise<void>): Promise<void> {
    return this.scope.withTasks(this.segments[at].places, (start) =>
      produce((flow) => start(() => this.cross(at, flow))),
    );
  }

  private async cross(at: number, entering: Flow): Promise<void> {
    const { filters, change } = this.segments[at];
    const passed = new Map(entering.passed);
    const flow = { ...entering, passed };
    for (const stage of filters) passed.set(stage.id, this.passes(stage, flow));
    if (!change) {
      if (await passesAll(flow, [...passed.keys()])) await this.deliver(flow.versions.at(-1)?.item);
    } else if (await passesAll(flow, change.after)) {
      await this.feed(at + 1, (emit) => this.work(change, flow, emit));
    }
    // A dropped item keeps its place while it is still queued for a filter beside the one that dropped it.
    await Promise.all(filters.map(({ id }) => passed.get(id)));
  }

  private async passes(stage: StaffedStage, flow: Flow): Promise<boolean> {
    let isKept = false;
    if (await passesAll(flow, stage.after)) await this.work(stage, flow, () => (isKept = true));
    return isKept;
  }

  private work({ steps, withWorker }: StaffedStage, flow: Flow, emit: Emit): Promise<void> {
    return withWorker((pool) =>
      this.scope.withContext(pool, (context) => this.apply(steps, flow, context, emit).catch(this.scope.stop)),
    ).catch(this.scope.stop);
  }

  /** One worker takes an item through its steps in turn, and emits whatever comes out. */
  private async apply(steps: readonly CheckedStep[], entering: Flow, context: StepContext, emit: Emit): Promise<void> {
    let flow = entering;
    for (const [at, step] of steps.entries()) {
      this.scope.throwIfStopped();
      const { item, verdicts } = flow.versions[this.versionSeen.get(step) ?? 0];
      if (step.kind === "flatMap") {
        const rest = steps.slice(at + 1);
        const pieces = expand(step, item, flow.index, context);
        return this.scope.forEach(pieces, (piece) => this.apply(rest, changed(flow, piece), context, emit));
      }
      if (step.kind === "map") {
        flow = changed(flow, await call(step, item, flow.index, context));
      } else {
        if (!verdicts.has(step)) verdicts.set(step, call(step, item, flow.index, context));
        if (!(await verdicts.get(step))) return;
      }
    }
    await emit(flow);
  }
}

function changed(flow: Flow, item: unknown): Flow {
  return { ...flow, versions: [...flow.versions, { item, verdicts: new Map() }] };
}

/** A stage that changes items has no verdict, since only what comes out of it goes on. */
async function passesAll({ passed }: Flow, stages: readonly string[]): Promise<boolean> {
  for (const id of stages) if ((await passed.get(id)) === false) return false;
  return true;
}
