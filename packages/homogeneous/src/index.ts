export { algorithms, homogeneousBicriteria, homogeneousLatency, homogeneousPeriod } from "./algorithms.js";
export { planForTeams } from "./plan-for-teams.js";
