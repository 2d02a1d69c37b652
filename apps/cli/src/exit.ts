/** The exit statuses. */
export const EXIT = { plan: 0, noPlan: 1, badInput: 2, interrupted: 130 } as const;

/** Makes the process end with at least this status. */
export function raiseExit(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}
