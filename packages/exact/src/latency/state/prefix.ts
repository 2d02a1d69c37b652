/** What a node has placed, and the remainder that it leaves. One object serves every node in turn. */
import type { Node } from "./node.js";
import type { Ranking } from "./ranking.js";

/** Services by increasing cost and as many servers by decreasing speed, by rank. */
export interface Remainder {
  readonly size: number;
  readonly services: Int32Array;
  readonly servers: Int32Array;
}

/** The states of a service or a server. */
export const FREE = 0;
export const IN_OPEN_LAYER = 1;
export const IN_CLOSED_LAYER = 2;

export class Prefix implements Remainder {
  size = 0;
  readonly services: Int32Array;
  readonly servers: Int32Array;
  readonly serviceState: Uint8Array;
  readonly serverState: Uint8Array;
  /** `freeAmong[k]` of the k fastest servers are free. */
  readonly freeAmong: Int32Array;

  constructor(readonly ranking: Ranking) {
    this.services = new Int32Array(ranking.size);
    this.servers = new Int32Array(ranking.size);
    this.serviceState = new Uint8Array(ranking.size);
    this.serverState = new Uint8Array(ranking.size);
    this.freeAmong = new Int32Array(ranking.size + 1);
  }

  load(node: Node): void {
    const { services, servers, serviceState, serverState, freeAmong } = this;
    serviceState.fill(FREE);
    serverState.fill(FREE);
    let state = IN_OPEN_LAYER;
    for (let at: Node | undefined = node; at; at = at.parent) {
      if (at.kind === "boundary") {
        state = IN_CLOSED_LAYER;
      } else {
        serviceState[at.service] = state;
        serverState[at.server] = state;
      }
    }
    let size = 0;
    let free = 0;
    for (let rank = 0; rank < services.length; rank++) {
      if (serviceState[rank] === FREE) services[size++] = rank;
      if (serverState[rank] === FREE) servers[free++] = rank;
      freeAmong[rank + 1] = free;
    }
    this.size = size;
  }
}
