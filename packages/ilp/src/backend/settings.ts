/**
 * HiGHS judges the objective by absolute tolerances. Ours is a logarithm or a share of the ceiling, so it is magnified
 * until the gap at which HiGHS stops is well under one part in 10⁹ of the value.
 */
export const MAGNIFICATION = 1e4;

/** The bit of `presolve_rule_off` for the aggregator, which calls some of our feasible programs infeasible. */
const AGGREGATOR = 1 << 12;
/** The bit for probing, which runs on past the time limit. */
const PROBING = 1 << 15;

const COMMON = {
  output_flag: false,
  presolve_rule_off: AGGREGATOR | PROBING,
  mip_rel_gap: 0,
  mip_abs_gap: 1e-6,
  mip_feasibility_tolerance: 1e-7,
  // On programs this small, plain branching beats all of these. They also run long without looking at the clock.
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pscost_minreliable: 0,
  mip_allow_cut_separation_at_nodes: false,
  mip_allow_restart: false,
  mip_detect_symmetry: false,
};

/** The options of HiGHS. With and without presolve it takes different paths, so one run can check the other. */
export function settings(presolve: boolean, seed: number): Record<string, boolean | number | string> {
  return { ...COMMON, presolve: presolve ? "on" : "off", random_seed: Math.abs(seed) % 2 ** 31 };
}
